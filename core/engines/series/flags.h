#pragma once

#include "core/engines/series/series.h"

namespace remanence::quality {

/// A spike is judged by the steps of its stretch, and at least so many up to the end of that.
inline constexpr std::size_t samplesBehindSpike = 200;

enum class Suspicion { Gap, Frozen, Spike, Impossible };

struct Flag {
    Suspicion suspicion;
    Period period;
    /// The value in question; none for a gap.
    double value = noValue;
};

/// Stretches of a series that deserve a look.
std::vector<Flag> findFlags(const Series& series, Channel channel, Hours longestInterval);

/// The times of lone samples above a level: the spikes, and those at an end or a gap that are twice their neighbour.
std::vector<Instant> spikesAbove(const Series& series, double level, Hours longestInterval);

} // namespace remanence::quality
