#pragma once

#include "core/engines/series/series.h"

namespace remanence::diagnostics {

inline constexpr Days month{30.4375};

/// At each day's last reading, the median of the 24 hours up to it, so that a day just begun is no lone reading.
Series dailyMedians(const Series& readings);

/// The medians of whole months counted back from `end`, each at the middle of its readings, oldest first.
Series monthlyMedians(const Series& readings, Instant end, std::size_t mostMonths);

/// For each time, whether it lies in a run so close that no laboratory would keep it up.
std::vector<bool> comeFromMonitor(const std::vector<Instant>& times);

} // namespace remanence::diagnostics
