#pragma once

#include "core/engines/series/series.h"

#include <span>

namespace remanence::thermal {

struct Exceedance {
    Period period;
    double peak;
    Instant peakTime;
};

/// Each unbroken stretch above the limit. It starts where the interval of its first sample starts; a gap ends it.
std::vector<Exceedance> findExceedances(std::span<const Instant> time, std::span<const double> values, double limit,
                                        Hours longestInterval);

} // namespace remanence::thermal
