#include "core/engines/numerics/least_squares.h"

#include <Eigen/Cholesky>
#include <Eigen/QR>
#include <cmath>

namespace remanence::numerics {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

VectorXd toEigen(std::span<const double> values) {
    return Eigen::Map<const VectorXd>(values.data(), static_cast<Index>(values.size()));
}

std::vector<double> fromEigen(const VectorXd& values) {
    return {values.begin(), values.end()};
}

/// A design matrix, factored once. Its columns are scaled first, so that their units do not decide its rank.
class Design {
public:
    explicit Design(const MatrixXd& columns)
        : m_norms(columns.colwise().norm().cwiseMax(1e-300)), m_scaled(columns * m_norms.cwiseInverse().asDiagonal()) {
        m_qr.setThreshold(1e-11);
        m_qr.compute(m_scaled);
    }

    [[nodiscard]] bool hasFullRank() const { return m_scaled.allFinite() && m_qr.rank() == m_scaled.cols(); }

    [[nodiscard]] VectorXd solve(const VectorXd& observed) const {
        return VectorXd(m_qr.solve(observed)).cwiseQuotient(m_norms);
    }

    [[nodiscard]] Fit describe(const VectorXd& estimates, const VectorXd& residuals) const {
        const Index count = m_scaled.cols();
        const MatrixXd inverseR = m_qr.matrixR()
                                      .topLeftCorner(count, count)
                                      .triangularView<Eigen::Upper>()
                                      .solve(MatrixXd::Identity(count, count));
        const MatrixXd root = m_qr.colsPermutation() * inverseR;
        const Index freedom = m_scaled.rows() - count;
        const double spread = freedom > 0 ? residuals.norm() / std::sqrt(static_cast<double>(freedom)) : std::nan("");
        return {fromEigen(estimates), fromEigen(spread * root.rowwise().norm().cwiseQuotient(m_norms)),
                fromEigen(residuals), residuals.squaredNorm(), fromEigen((m_scaled * root).rowwise().squaredNorm())};
    }

private:
    VectorXd m_norms;
    MatrixXd m_scaled;
    Eigen::ColPivHouseholderQR<MatrixXd> m_qr;
};

MatrixXd jacobianOf(const Residuals& residualsAt, const VectorXd& parameters, const VectorXd& residuals) {
    constexpr double nudge = 1e-6;
    MatrixXd jacobian(residuals.size(), parameters.size());
    for (Index i = 0; i < parameters.size(); ++i) {
        jacobian.col(i) =
            (toEigen(residualsAt(fromEigen(parameters + nudge * VectorXd::Unit(parameters.size(), i)))) - residuals) /
            nudge;
    }
    return jacobian;
}

} // namespace

std::optional<Fit> linearFit(const std::vector<std::vector<double>>& columns, std::span<const double> observed) {
    if (observed.size() <= columns.size()) {
        return std::nullopt;
    }
    MatrixXd matrix = MatrixXd::Ones(static_cast<Index>(observed.size()), static_cast<Index>(columns.size()) + 1);
    for (std::size_t i = 0; i < columns.size(); ++i) {
        matrix.col(static_cast<Index>(i) + 1) = toEigen(columns[i]);
    }
    const Design design(matrix);
    if (!design.hasFullRank()) {
        return std::nullopt;
    }
    const VectorXd estimates = design.solve(toEigen(observed));
    return design.describe(estimates, toEigen(observed) - matrix * estimates);
}

std::optional<Fit> polynomialFit(std::span<const double> x, std::span<const double> observed, int degree) {
    std::vector<std::vector<double>> powers;
    for (int power = 1; power <= degree; ++power) {
        powers.push_back(fromEigen(toEigen(x).array().pow(power)));
    }
    return linearFit(powers, observed);
}

// Eigen's own solver lives in its unsupported modules, and cannot step back from a point where the model overflows.
std::optional<Fit> nonlinearFit(const Residuals& residualsAt, const std::vector<double>& start) {
    VectorXd parameters = toEigen(start);
    VectorXd residuals = toEigen(residualsAt(start));
    MatrixXd jacobian;
    double damping = 1e-5;
    double gain = 1;
    for (int iteration = 0; iteration < 30 && gain > 1e-5; ++iteration) {
        jacobian = jacobianOf(residualsAt, parameters, residuals);
        const MatrixXd curvature = jacobian.transpose() * jacobian;
        const VectorXd slope = jacobian.transpose() * residuals;
        gain = 0;
        while (gain <= 0 && damping < 1e6) {
            const MatrixXd damped = curvature + damping * MatrixXd(curvature.diagonal().asDiagonal());
            const VectorXd trial = parameters - damped.ldlt().solve(slope).cwiseMax(-1).cwiseMin(1);
            const VectorXd trialResiduals = toEigen(residualsAt(fromEigen(trial)));
            if (trialResiduals.squaredNorm() < residuals.squaredNorm()) {
                gain = 1 - trialResiduals.squaredNorm() / residuals.squaredNorm();
                parameters = trial;
                residuals = trialResiduals;
            }
            damping = gain > 0 ? damping / 10 : std::max(0.01, damping * 10);
        }
    }
    const Design design(jacobian);
    return design.hasFullRank() && residuals.size() > parameters.size()
               ? std::optional(design.describe(parameters, residuals))
               : std::nullopt;
}

} // namespace remanence::numerics
