#include "core/engines/diagnostics/tap_changer_ratios.h"

#include "core/engines/numerics/statistics.h"

#include <algorithm>

namespace remanence::diagnostics {

std::optional<double> ethyleneOverAcetylene(const Gases& ppm) {
    if (!ppm[Gas::C2h4] || ppm[Gas::C2h2] <= 0) {
        return std::nullopt;
    }
    return *ppm[Gas::C2h4] / *ppm[Gas::C2h2];
}

std::optional<double> heatingOverAcetylene(const Gases& ppm) {
    if (!ethyleneOverAcetylene(ppm) || !ppm[Gas::Ch4] || !ppm[Gas::C2h6]) {
        return std::nullopt;
    }
    return (*ppm[Gas::Ch4] + *ppm[Gas::C2h6] + *ppm[Gas::C2h4]) / *ppm[Gas::C2h2];
}

std::optional<std::array<double, 3>> cautionWarningAlarm(std::vector<double> ratios) {
    constexpr std::size_t fewestSamples = 30;
    if (ratios.size() < fewestSamples) {
        return std::nullopt;
    }
    std::ranges::sort(ratios);
    const auto at = [&ratios](double share) { return numerics::sortedQuantile(ratios, share); };
    ratios.erase(std::ranges::upper_bound(ratios, at(0.75) + 3 * (at(0.75) - at(0.25))), ratios.end());
    return std::array{at(0.9), at(0.95), at(0.99)};
}

} // namespace remanence::diagnostics
