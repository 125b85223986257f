#pragma once

#include <chrono>

namespace remanence {

using Duration = std::chrono::milliseconds;
using Instant = std::chrono::sys_time<Duration>;

inline constexpr double hoursPerYear = 8760;

using Seconds = std::chrono::duration<double>;
using Minutes = std::chrono::duration<double, std::ratio<60>>;
using Hours = std::chrono::duration<double, std::ratio<3600>>;
using Days = std::chrono::duration<double, std::ratio<86'400>>;
/// The year of rates and ages: 8,760 h, whatever the calendar says.
using Years = std::chrono::duration<double, std::ratio<31'536'000>>;

/// To the nearest second, since a computed date deserves no finer digits.
inline Instant after(Instant start, Seconds span) {
    return start + std::chrono::round<std::chrono::seconds>(span);
}

/// Long records are summed and screened in stretches of this length, counted from 1970, so that later samples never
/// alter what was found in an earlier stretch.
using Stretch = std::chrono::duration<int, std::ratio<32LL * 86'400>>;

inline Instant endOfStretch(Instant time) {
    return std::chrono::ceil<Stretch>(time);
}

/// Both ends belong to it.
struct Period {
    Instant start;
    Instant end;

    [[nodiscard]] Hours length() const { return end - start; }

    [[nodiscard]] bool contains(Instant time) const { return start <= time && time <= end; }

    bool operator==(const Period&) const = default;
};

} // namespace remanence
