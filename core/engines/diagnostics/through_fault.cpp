#include "core/engines/diagnostics/through_fault.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace remanence::diagnostics {

namespace {

constexpr double categoryOneMva = 0.5;
constexpr double categoryTwoMva = 5;
constexpr double categoryThreeMva = 30;

struct Withstand {
    double currentPu;
    double seconds;
};

constexpr std::array<Withstand, 6> thermalCurve{{{2, 1800}, {3, 300}, {4.75, 60}, {6.3, 30}, {11.3, 10}, {25, 2}}};

double thermalSeconds(double currentPu) {
    if (currentPu >= thermalCurve.back().currentPu) {
        return thermalCurve.back().seconds * std::pow(thermalCurve.back().currentPu / currentPu, 2);
    }
    const auto* above = std::ranges::upper_bound(thermalCurve, currentPu, {}, &Withstand::currentPu);
    const Withstand& below = *std::prev(above);
    const double share = std::log(currentPu / below.currentPu) / std::log(above->currentPu / below.currentPu);
    return below.seconds * std::pow(above->seconds / below.seconds, share);
}

} // namespace

bool ThroughFaultLimits::isHeavy(double currentPu) const {
    return selfCooledMva > categoryOneMva &&
           currentPu >= (selfCooledMva <= categoryTwoMva ? 0.7 : 0.5) * greatestCurrentPu();
}

std::optional<double> ThroughFaultLimits::allowedSeconds(double currentPu, int heavyFaultsInLife) const {
    if (currentPu < thermalCurve.front().currentPu) {
        return std::nullopt;
    }
    const bool areFrequent = heavyFaultsInLife > (selfCooledMva <= categoryTwoMva ? 10 : 5);
    if (isHeavy(currentPu) && (areFrequent || selfCooledMva > categoryThreeMva)) {
        return std::min(thermalSeconds(currentPu), 2 * std::pow(greatestCurrentPu() / currentPu, 2));
    }
    return thermalSeconds(currentPu);
}

} // namespace remanence::diagnostics
