#include "core/engines/numerics/likelihood.h"

#include <Eigen/Cholesky>
#include <boost/math/special_functions/gamma.hpp>

namespace remanence::numerics {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

/// Empty unless it is positive definite by a clear margin.
std::optional<MatrixXd> inverseOf(const Square& square, Index size) {
    const Eigen::Map<const MatrixXd> matrix(square.data(), size, size);
    const VectorXd scales = matrix.diagonal().cwiseSqrt().cwiseInverse();
    const Eigen::LLT<MatrixXd> factors(scales.asDiagonal() * matrix * scales.asDiagonal());
    if (!scales.allFinite() || factors.info() != Eigen::Success ||
        !(factors.matrixLLT().diagonal().minCoeff() > 1e-5)) {
        return std::nullopt;
    }
    return scales.asDiagonal() * MatrixXd(factors.solve(MatrixXd::Identity(size, size))) * scales.asDiagonal();
}

Square toSquare(const MatrixXd& matrix) {
    return {matrix.data(), matrix.data() + matrix.size()};
}

} // namespace

double Maximum::standardError(std::size_t i) const {
    return std::sqrt(covariance[i * estimates.size() + i]);
}

std::variant<Maximum, NoMaximum> maximise(const std::function<Likelihood(const std::vector<double>&)>& likelihood,
                                          std::size_t parameters) {
    const auto size = static_cast<Index>(parameters);
    std::vector<double> at(parameters);
    Likelihood here = likelihood(at);
    for (int iteration = 0; iteration < 25; ++iteration) {
        const auto covariance = inverseOf(here.information, size);
        if (!covariance || covariance->diagonal().maxCoeff() > 1e8) {
            return iteration == 0 ? NoMaximum::Flat : NoMaximum::Unbounded;
        }
        VectorXd step = *covariance * Eigen::Map<const VectorXd>(here.gradient.data(), size);
        if (step.cwiseAbs().maxCoeff() < 1e-8) {
            return Maximum{at, toSquare(*covariance), here.logLikelihood};
        }
        const std::vector<double> from = at;
        const double lowest = here.logLikelihood - 1e-10 * std::abs(here.logLikelihood);
        for (int halvings = 0; halvings == 0 || (halvings < 20 && !(here.logLikelihood >= lowest));
             ++halvings, step /= 2) {
            Eigen::Map<VectorXd>(at.data(), size) = Eigen::Map<const VectorXd>(from.data(), size) + step;
            here = likelihood(at);
        }
    }
    return NoMaximum::Unbounded;
}

std::optional<Square> covarianceAt(const std::function<double(const std::vector<double>&)>& logLikelihood,
                                   const std::vector<double>& maximum) {
    constexpr double nudge = 1e-4;
    const std::size_t size = maximum.size();
    Square information(size * size);
    for (std::size_t cell = 0; cell < information.size(); ++cell) {
        const std::size_t row = cell / size;
        const std::size_t column = cell % size;
        for (const auto& [first, second] : {std::pair(1, 1), std::pair(1, -1), std::pair(-1, 1), std::pair(-1, -1)}) {
            std::vector<double> near = maximum;
            near[row] += first * nudge * maximum[row];
            near[column] += second * nudge * maximum[column];
            information[cell] -=
                first * second * logLikelihood(near) / (4 * nudge * nudge * maximum[row] * maximum[column]);
        }
    }
    const auto covariance = inverseOf(information, static_cast<Index>(size));
    return covariance ? std::optional(toSquare(*covariance)) : std::nullopt;
}

double poissonAtMost(double count, double mean) {
    if (count < 0 || mean <= 0) {
        return count < 0 ? 0 : 1;
    }
    // Far out in either tail the answer is known, and the incomplete gamma function may overflow on its way there.
    const double distance = (count - mean) / std::sqrt(std::max(count, mean) + 1);
    return std::abs(distance) > 40 ? (distance > 0 ? 1 : 0) : boost::math::gamma_q(std::floor(count) + 1, mean);
}

} // namespace remanence::numerics
