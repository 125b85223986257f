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

struct BandEvidence {
    /// Rests on measurements or entered values. Empty where there is too little data.
    std::optional<double> foundedProbability;
    /// Rests on illustrative values alone, and so makes a band fair at worst.
    std::optional<double> illustrativeProbability;
    bool alarmOrOverdue = false;
    /// A finding that calls for taking the unit out of service.
    bool critical = false;
};

Band bandOfProbability(double probability, const BandLimits& limits);
/// Where the band begins; empty for good and unknown.
std::optional<double> leastProbability(Band band, const BandLimits& limits);
Band bandOf(const BandEvidence& evidence, const BandLimits& limits);

} // namespace remanence::planning
