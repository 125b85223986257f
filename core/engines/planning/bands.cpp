#include "core/engines/planning/bands.h"

#include <algorithm>

namespace remanence::planning {

Band bandOfProbability(double probability, const BandLimits& limits) {
    if (probability < limits.good) {
        return Band::Good;
    }
    if (probability < limits.fair) {
        return Band::Fair;
    }
    return probability < limits.poor ? Band::Poor : Band::Critical;
}

std::optional<double> leastProbability(Band band, const BandLimits& limits) {
    switch (band) {
    case Band::Fair: return limits.good;
    case Band::Poor: return limits.fair;
    case Band::Critical: return limits.poor;
    default: return std::nullopt;
    }
}

Band bandOf(const BandEvidence& evidence, const BandLimits& limits) {
    Band band = Band::Unknown;
    if (evidence.foundedProbability) {
        const Band illustrative = bandOfProbability(evidence.illustrativeProbability.value_or(0), limits);
        band = std::max(bandOfProbability(*evidence.foundedProbability, limits), std::min(illustrative, Band::Fair));
    }
    return evidence.critical ? Band::Critical : evidence.alarmOrOverdue ? std::max(band, Band::Poor) : band;
}

} // namespace remanence::planning
