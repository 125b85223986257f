#include "core/engines/numerics/calculus.h"

#include <boost/math/quadrature/gauss_kronrod.hpp>
#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/roots.hpp>

namespace remanence::numerics {

double integral(const std::function<double(double)>& function, double from, double to) {
    constexpr unsigned deepestSplit = 10;
    return boost::math::quadrature::gauss_kronrod<double, 31>::integrate(function, from, to, deepestSplit, 1e-8);
}

double minimumBetween(const std::function<double(double)>& function, double from, double to) {
    constexpr int bits = 24;
    return boost::math::tools::brent_find_minima(function, from, to, bits).first;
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
