#pragma once

#include <functional>
#include <optional>
#include <variant>
#include <vector>

namespace remanence::numerics {

/// A square matrix, row after row.
using Square = std::vector<double>;

struct Likelihood {
    double logLikelihood = 0;
    std::vector<double> gradient;
    /// Minus the second derivatives.
    Square information;
};

struct Maximum {
    std::vector<double> estimates;
    Square covariance;
    double logLikelihood = 0;

    [[nodiscard]] double standardError(std::size_t i) const;
};

enum class NoMaximum {
    /// The parameters cannot be told apart.
    Flat,
    /// The likelihood keeps rising as a parameter runs off.
    Unbounded,
};

/// Newton's method from zero, for a concave likelihood whose parameters are of the order of one.
std::variant<Maximum, NoMaximum> maximise(const std::function<Likelihood(const std::vector<double>&)>& likelihood,
                                          std::size_t parameters);

/// From numerical second derivatives at a maximum whose parameters are all positive. Empty where it is none.
std::optional<Square> covarianceAt(const std::function<double(const std::vector<double>&)>& logLikelihood,
                                   const std::vector<double>& maximum);

/// P(Poisson(mean) ≤ count).
double poissonAtMost(double count, double mean);

} // namespace remanence::numerics
