#include "core/engines/diagnostics/gases.h"

#include <algorithm>

namespace remanence::diagnostics {

std::optional<double> totalCombustiblePpm(const Gases& ppm) {
    double total = 0;
    for (const Gas gas : {Gas::H2, Gas::Ch4, Gas::C2h6, Gas::C2h4, Gas::C2h2, Gas::Co}) {
        if (!ppm[gas]) {
            return std::nullopt;
        }
        total += *ppm[gas];
    }
    return total;
}

int conditionOf(double totalCombustiblePpm) {
    return 1 + static_cast<int>(std::ranges::count_if(totalCombustibleLimitsPpm,
                                                      [=](double limit) { return totalCombustiblePpm > limit; }));
}

std::optional<double> carbonOxideRatio(const Gases& ppm) {
    return ppm[Gas::Co2] && ppm[Gas::Co] > 0 ? std::optional(*ppm[Gas::Co2] / *ppm[Gas::Co]) : std::nullopt;
}

} // namespace remanence::diagnostics
