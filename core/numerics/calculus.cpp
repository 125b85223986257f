#include "core/numerics/calculus.h"

#include <boost/math/quadrature/gauss_kronrod.hpp>
#include <boost/math/tools/roots.hpp>

namespace remanence::numerics {

double integral(const std::function<double(double)>& function, double from, double to) {
    constexpr unsigned deepestSplit = 10;
    return boost::math::quadrature::gauss_kronrod<double, 31>::integrate(function, from, to, deepestSplit, 1e-8);
}

std::optional<double> rootBetween(const std::function<double(double)>& function, double from, double to) {
    if (!(function(from) * function(to) <= 0)) {
        return std::nullopt;
    }
    std::uintmax_t mostSteps = 100;
    const auto [low, high] =
        boost::math::tools::bisect(function, from, to, boost::math::tools::eps_tolerance<double>(40), mostSteps);
    return (low + high) / 2;
}

} // namespace remanence::numerics
