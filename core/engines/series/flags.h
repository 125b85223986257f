#pragma once

#include "core/engines/series/series.h"

namespace remanence::quality {

enum class Suspicion { Gap, Frozen, Spike, Impossible };

struct Flag {
    Suspicion suspicion;
    Period period;
    /// The value in question; none for a gap.
    double value = noValue;
};

/// Stretches of a series that deserve a look. A flag changes no result: the planner decides what to exclude.
std::vector<Flag> findFlags(const Series& series, Channel channel, Hours longestInterval);

} // namespace remanence::quality
