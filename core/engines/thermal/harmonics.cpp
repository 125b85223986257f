#include "core/engines/thermal/harmonics.h"

#include <algorithm>
#include <cmath>

namespace remanence::thermal {

HarmonicFactors harmonicFactors(std::span<const std::pair<double, double>> spectrum) {
    const double unlisted = std::ranges::count(spectrum, 1.0, &std::pair<double, double>::first) == 0 ? 1 : 0;
    HarmonicFactors sums{unlisted, unlisted};
    double squares = unlisted;
    for (const auto& [order, current] : spectrum) {
        squares += current * current;
        sums.eddy += current * current * order * order;
        sums.stray += current * current * std::pow(order, 0.8);
    }
    return squares > 0 ? HarmonicFactors{sums.eddy / squares, sums.stray / squares} : HarmonicFactors();
}

} // namespace remanence::thermal
