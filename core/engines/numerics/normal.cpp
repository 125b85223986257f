#include "core/engines/numerics/normal.h"

#include <boost/math/special_functions/erf.hpp>
#include <cmath>
#include <numbers>

namespace remanence::numerics {

double normalBelow(double z) {
    return 0.5 * std::erfc(-z / std::numbers::sqrt2);
}

double logNormalSurvival(double z) {
    // erfc underflows near z = 38; from 30 on, the asymptotic series is good to 1e-10.
    if (z < 30) {
        return std::log(normalBelow(-z));
    }
    const double inverseSquare = 1 / (z * z);
    const double series = 1 - inverseSquare * (1 - 3 * inverseSquare * (1 - 5 * inverseSquare));
    return -0.5 * z * z - std::log(z * std::sqrt(2 * std::numbers::pi)) + std::log(series);
}

double normalQuantile(double probability) {
    return -std::numbers::sqrt2 * boost::math::erfc_inv(2 * probability);
}

} // namespace remanence::numerics
