#include "core/engines/planning/bands.h"

#include <algorithm>
#include <cmath>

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

double greatestProbability(Band band, const BandLimits& limits) {
    if (band == Band::Critical) {
        return std::clamp(limits.poor, 0.5, 0.999);
    }
    if (band == Band::Good) {
        return 0.94 * limits.good;
    }
    return band == Band::Poor ? std::max(limits.fair, 0.98 * limits.poor) : std::max(limits.good, 0.98 * limits.fair);
}

double floorProbability(Band band, double severity, const BandLimits& limits) {
    const auto least = leastProbability(band, limits);
    return least ? *least * std::pow(greatestProbability(band, limits) / *least, severity) : 0;
}

double severityBeyond(double timesLimit) {
    return 1 - 1 / (1 + std::log(std::max(1.0, timesLimit)) / 2);
}

} // namespace remanence::planning
