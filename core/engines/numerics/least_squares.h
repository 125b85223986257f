#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

namespace remanence::numerics {

struct Fit {
    std::vector<double> estimates;
    std::vector<double> standardErrors;
    std::vector<double> residuals;
    double squaredError = 0;
    /// For a linear fit: how strongly each observation pulls its own fitted value.
    std::vector<double> leverages;
};

/// The first estimate is the intercept. Empty where the columns are collinear or too short. With as many
/// observations as estimates, the standard errors are NaN.
std::optional<Fit> linearFit(const std::vector<std::vector<double>>& columns, std::span<const double> observed);
std::optional<Fit> polynomialFit(std::span<const double> x, std::span<const double> observed, int degree);

using Residuals = std::function<std::vector<double>(const std::vector<double>& parameters)>;

/// Levenberg-Marquardt. Empty where the data cannot tell the parameters apart.
std::optional<Fit> nonlinearFit(const Residuals& residuals, const std::vector<double>& start);

} // namespace remanence::numerics
