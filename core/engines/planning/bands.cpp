#include "core/engines/planning/bands.h"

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
    case Band::Good:
    case Band::Unknown: break;
    }
    return std::nullopt;
}

} // namespace remanence::planning
