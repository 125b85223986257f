# Shared by the scripts beside it: the packages that they need, and the build.
# shellcheck shell=bash

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
readonly root
build="$root/build"

readonly -a build_packages=(
    g++ cmake ninja-build ccache pkg-config
    qt6-base-dev qt6-qpa-plugins qt6-wayland qt6-tools-dev qt6-tools-dev-tools qt6-l10n-tools libgl-dev libqcustomplot-dev
    libsqlitecpp-dev libsqlite3-dev libzstd-dev libspdlog-dev libboost-math-dev libeigen3-dev
    libuchardet-dev libxlsxwriter-dev libzip-dev libgsf-1-dev libxml2-dev libhwy-dev libglpk-dev
    fonts-inter fonts-dejavu-core tzdata qt6-translations-l10n
)
readonly -a test_packages=(librapidcheck-dev poppler-utils sqlite3 locales unzip)

# Installs those of the named Debian packages that are missing.
install_packages() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian, so nothing is installed. The build needs what Debian calls: $*" >&2
        return
    fi
    local -a missing=() as_root=()
    local package
    for package in "$@"; do
        [[ $(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    ((EUID == 0)) || as_root=(sudo)
    echo "Installing${as_root[*]:+ with sudo}: ${missing[*]}" >&2
    "${as_root[@]}" apt-get update -qq >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# Builds one target. Further arguments go to CMake. All is printed on standard error, which leaves standard output
# to the program.
build_target() {
    local -r target=$1
    shift
    if [[ ! -f $build/build.ninja ]] || (($# > 0)); then
        cmake -S "$root" -B "$build" -G Ninja --log-level=WARNING "$@" >&2
    fi
    cmake --build "$build" --target "$target" --parallel "$(nproc)" >&2
}

# Builds everything, tests included. In CI a warning is an error.
build_with_tests() {
    install_packages "${build_packages[@]}" "${test_packages[@]}"
    build_target all -DREMANENCE_TESTS=ON ${CI:+-DREMANENCE_STRICT=ON}
}

# Builds the named targets with Clang under these sanitizers, in a folder of their own, which becomes $build.
build_sanitized() {
    local -r sanitizers=$1
    shift
    install_packages "${build_packages[@]}" "${test_packages[@]}" clang-19 libclang-rt-19-dev llvm-19
    build="$root/build/${sanitizers%%,*}"
    cmake -S "$root" -B "$build" -G Ninja --log-level=WARNING -DREMANENCE_TESTS=ON \
        -DCMAKE_C_COMPILER=clang-19 -DCMAKE_CXX_COMPILER=clang++-19 -DREMANENCE_SANITIZERS="$sanitizers" >&2
    cmake --build "$build" --target "$@" --parallel "$(nproc)" >&2
}
