#pragma once

#include <optional>

namespace remanence::planning {

/// In rising order of the attention that an asset needs.
enum class Band { Good, Unknown, Fair, Poor, Critical };

/// The chance of failure within a year at which each band ends.
struct BandLimits {
    double good;
    double fair;
    double poor;
};

Band bandOfProbability(double probability, const BandLimits& limits);
/// Where the band begins; empty for good and unknown.
std::optional<double> leastProbability(Band band, const BandLimits& limits);

} // namespace remanence::planning
