# Shared by the scripts beside it: the packages that they need, and the build.
# shellcheck shell=bash

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
readonly root
build="$root/build"

readonly -a build_packages=(
    g++ cmake ninja-build ccache pkg-config
    qt6-base-dev qt6-qpa-plugins qt6-wayland qt6-tools-dev qt6-tools-dev-tools qt6-l10n-tools libgl-dev libqcustomplot-dev
    libsqlitecpp-dev libsqlite3-dev libzstd-dev libxxhash-dev libspdlog-dev libboost-math-dev libeigen3-dev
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

# Configures a preset of CMakePresets.json, and builds the named targets, or else the preset's own. All is printed on
# standard error, which leaves standard output to the program.
build_preset() (
    cd "$root" || exit
    cmake --preset "$1" --log-level=WARNING >&2
    cmake --build --preset "$1" --parallel "$(nproc)" ${2:+--target "${@:2}"} >&2
)

# Runs the tests of a preset. Further arguments go to CTest.
test_preset() (
    cd "$root" || exit
    ctest --preset "$1" --parallel "$(nproc)" "${@:2}"
)

# Builds one target. A folder that is configured already keeps its options.
build_target() {
    if [[ -f $build/build.ninja ]]; then
        cmake --build "$build" --target "$1" --parallel "$(nproc)" >&2
    else
        build_preset release "$1"
    fi
}

# Builds everything, tests included. In CI a warning is an error.
build_with_tests() {
    install_packages "${build_packages[@]}" "${test_packages[@]}"
    if [[ -n ${CI:-} ]]; then
        build_preset strict
    else
        build_preset tests
    fi
}

# As build_preset, for `address` or `thread`. Their folder becomes $build.
build_sanitized() {
    install_packages "${build_packages[@]}" "${test_packages[@]}" clang-19 libclang-rt-19-dev llvm-19
    build="$root/build/$1"
    build_preset "$@"
}
