#include "core/engines/numerics/calculus.h"
#include "core/engines/numerics/statistics.h"
#include "core/engines/reliability/survival.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace remanence::reliability {
namespace {

using numerics::Likelihood;
using numerics::Maximum;
using Vector = std::vector<double>;

/// The covariates, centred and scaled, row after row. Newton's method and its tests then need no units.
struct Standardised {
    std::size_t width;
    Vector values;
    Vector means;
    Vector scales;

    explicit Standardised(Lifetimes lifetimes)
        : width(lifetimes.front().covariates.size()), values(lifetimes.size() * width) {
        Vector column(lifetimes.size());
        for (std::size_t j = 0; j < width; ++j) {
            std::ranges::transform(lifetimes, column.begin(), [j](const Lifetime& unit) { return unit.covariates[j]; });
            means.push_back(numerics::mean(column));
            scales.push_back(numerics::standardDeviation(column));
            for (std::size_t i = 0; i < column.size(); ++i) {
                values[i * width + j] = scales[j] > 0 ? (column[i] - means[j]) / scales[j] : 0;
            }
        }
    }

    [[nodiscard]] std::span<const double> row(std::size_t i) const {
        return std::span(values).subspan(i * width, width);
    }
};

double dot(std::span<const double> a, std::span<const double> b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

/// Σ w, Σ w x and Σ w x xᵀ.
struct Moments {
    explicit Moments(std::size_t width) : first(width), second(width * width) {}

    double zeroth = 0;
    Vector first;
    Vector second;

    void add(std::span<const double> x, double weight) {
        zeroth += weight;
        for (std::size_t j = 0; j < x.size(); ++j) {
            first[j] += weight * x[j];
            for (std::size_t k = 0; k < x.size(); ++k) {
                second[j * x.size() + k] += weight * x[j] * x[k];
            }
        }
    }

    void clear() {
        zeroth = 0;
        std::ranges::fill(first, 0);
        std::ranges::fill(second, 0);
    }
};

/// One age at which units failed, at the fitted coefficients.
struct FailureAge {
    double age;
    double failures;
    double riskSum;
    /// Schoenfeld's residuals, summed over those failures.
    Vector residuals;
};

/// The units from the oldest age to the youngest. They are copied, so that a large sample is read from memory in order.
struct ByAge {
    Vector ages;
    std::vector<bool> failed;
    Vector covariates;

    ByAge(Lifetimes lifetimes, const Standardised& x, double Lifetime::* age) {
        std::vector<std::pair<double, std::size_t>> order;
        order.reserve(lifetimes.size());
        for (std::size_t i = 0; i < lifetimes.size(); ++i) {
            order.emplace_back(lifetimes[i].*age, i);
        }
        std::ranges::stable_sort(order, std::greater(), &std::pair<double, std::size_t>::first);
        ages.reserve(order.size());
        covariates.reserve(x.values.size());
        for (const auto& [unitAge, i] : order) {
            ages.push_back(unitAge);
            failed.push_back(lifetimes[i].failed);
            std::ranges::copy(x.row(i), std::back_inserter(covariates));
        }
    }
};

/// One sweep from the oldest age to the youngest keeps the risk set's sums, so that a pass is linear in the rows.
class PartialLikelihood {
public:
    PartialLikelihood(Lifetimes lifetimes, const Standardised& covariates)
        : m_exits(lifetimes, covariates, &Lifetime::exitAge), m_entries(lifetimes, covariates, &Lifetime::entryAge) {}

    Likelihood at(const Vector& coefficients, std::vector<FailureAge>* ages = nullptr) const {
        const std::size_t width = coefficients.size();
        const std::size_t count = m_exits.ages.size();
        Likelihood total{0, Vector(width), Vector(width * width)};
        Moments atRisk(width);
        Moments failing(width);
        Vector residuals(width);
        for (std::size_t exit = 0, entry = 0; exit < count;) {
            const double age = m_exits.ages[exit];
            for (; entry < count && m_entries.ages[entry] >= age; ++entry) {
                const auto x = std::span(m_entries.covariates).subspan(entry * width, width);
                atRisk.add(x, -std::exp(dot(x, coefficients)));
            }
            std::size_t failures = 0;
            for (; exit < count && m_exits.ages[exit] == age; ++exit) {
                const auto x = std::span(m_exits.covariates).subspan(exit * width, width);
                const double logRisk = dot(x, coefficients);
                const double risk = std::exp(logRisk);
                atRisk.add(x, risk);
                if (m_exits.failed[exit]) {
                    ++failures;
                    failing.add(x, risk);
                    total.logLikelihood += logRisk;
                    std::ranges::transform(residuals, x, residuals.begin(), std::plus());
                }
            }
            if (failures > 0) {
                addEfronTerms(total, residuals, atRisk, failing, failures);
                if (ages != nullptr) {
                    ages->push_back({age, static_cast<double>(failures), atRisk.zeroth, residuals});
                }
                failing.clear();
                std::ranges::fill(residuals, 0);
            }
        }
        return total;
    }

private:
    static void addEfronTerms(Likelihood& total, Vector& residuals, const Moments& atRisk, const Moments& failing,
                              std::size_t failures) {
        const std::size_t width = residuals.size();
        for (std::size_t gone = 0; gone < failures; ++gone) {
            const double share = static_cast<double>(gone) / static_cast<double>(failures);
            const double inverse = 1 / (atRisk.zeroth - share * failing.zeroth);
            const auto mean = [&](std::size_t j) { return (atRisk.first[j] - share * failing.first[j]) * inverse; };
            total.logLikelihood += std::log(inverse);
            for (std::size_t j = 0; j < width; ++j) {
                residuals[j] -= mean(j);
                for (std::size_t k = 0; k < width; ++k) {
                    total.information[j * width + k] +=
                        (atRisk.second[j * width + k] - share * failing.second[j * width + k]) * inverse -
                        mean(j) * mean(k);
                }
            }
        }
        std::ranges::transform(total.gradient, residuals, total.gradient.begin(), std::plus());
    }

    ByAge m_exits;
    ByAge m_entries;
};

Vector driftScoresOf(const std::vector<FailureAge>& ages, const Maximum& fit) {
    const std::size_t width = fit.estimates.size();
    double failures = 0;
    double meanAge = 0;
    for (const FailureAge& each : ages) {
        failures += each.failures;
        meanAge += each.failures * (each.age - meanAge) / failures;
    }
    double spread = 0;
    Vector weighted(width);
    for (const FailureAge& each : ages) {
        spread += each.failures * std::pow(each.age - meanAge, 2);
        std::ranges::transform(weighted, each.residuals, weighted.begin(),
                               [&](double sum, double residual) { return sum + (each.age - meanAge) * residual; });
    }
    Vector scores(width);
    for (std::size_t j = 0; j < width; ++j) {
        scores[j] = dot(std::span(fit.covariance).subspan(j * width, width), weighted) * std::sqrt(failures / spread) /
                    fit.standardError(j);
    }
    return scores;
}

/// Back to the covariates' own units: estimates become `map` times estimates.
Maximum transformed(const Maximum& fit, const numerics::Square& map) {
    const std::size_t width = fit.estimates.size();
    const auto row = [width](const Vector& matrix, std::size_t i) {
        return std::span(matrix).subspan(i * width, width);
    };
    Maximum result = fit;
    Vector mapped(width);
    for (std::size_t i = 0; i < width; ++i) {
        result.estimates[i] = dot(row(map, i), fit.estimates);
        for (std::size_t k = 0; k < width; ++k) {
            mapped[k] = dot(row(map, i), row(fit.covariance, k));
        }
        for (std::size_t j = 0; j < width; ++j) {
            result.covariance[i * width + j] = dot(mapped, row(map, j));
        }
    }
    return result;
}

Obstacle obstacleOf(numerics::NoMaximum failure) {
    return failure == numerics::NoMaximum::Flat ? Obstacle::Collinearity : Obstacle::Separation;
}

} // namespace

Fitted<CoxFit> fitCox(Lifetimes lifetimes) {
    if (std::ranges::none_of(lifetimes, &Lifetime::failed)) {
        return Obstacle::NoFailures;
    }
    const Standardised x(lifetimes);
    const PartialLikelihood likelihood(lifetimes, x);
    const auto found =
        numerics::maximise([&likelihood](const Vector& coefficients) { return likelihood.at(coefficients); }, x.width);
    const auto* maximum = std::get_if<Maximum>(&found);
    if (maximum == nullptr) {
        return obstacleOf(std::get<numerics::NoMaximum>(found));
    }
    std::vector<FailureAge> ages;
    likelihood.at(maximum->estimates, &ages);
    std::ranges::reverse(ages);
    numerics::Square unscale(x.width * x.width);
    for (std::size_t j = 0; j < x.width; ++j) {
        unscale[j * x.width + j] = 1 / x.scales[j];
    }
    CoxFit fit{transformed(*maximum, unscale), {}, 0, driftScoresOf(ages, *maximum)};
    fit.baselineFactor = std::exp(-dot(fit.maximum.estimates, x.means));
    double hazard = 0;
    for (const FailureAge& each : ages) {
        hazard += each.failures / each.riskSum;
        fit.meanHazard.emplace_back(each.age, hazard);
    }
    return fit;
}

Fitted<Maximum> fitLogistic(Lifetimes lifetimes) {
    if (std::ranges::none_of(lifetimes, &Lifetime::failed)) {
        return Obstacle::NoFailures;
    }
    if (std::ranges::all_of(lifetimes, &Lifetime::failed)) {
        return Obstacle::OnlyFailures;
    }
    const Standardised x(lifetimes);
    const std::size_t width = x.width + 1;
    const auto likelihood = [&](const Vector& coefficients) {
        Likelihood total{0, Vector(width), {}};
        Moments curvature(width);
        Vector row(width, 1);
        for (std::size_t i = 0; i < lifetimes.size(); ++i) {
            std::ranges::copy(x.row(i), row.begin() + 1);
            const double sign = lifetimes[i].failed ? 1 : -1;
            const double chanceOfOther = 1 / (1 + std::exp(sign * dot(row, coefficients)));
            total.logLikelihood += std::log1p(-chanceOfOther);
            std::ranges::transform(total.gradient, row, total.gradient.begin(),
                                   [&](double sum, double value) { return sum + sign * chanceOfOther * value; });
            curvature.add(row, chanceOfOther * (1 - chanceOfOther));
        }
        total.information = curvature.second;
        return total;
    };
    const auto found = numerics::maximise(likelihood, width);
    if (const auto* failure = std::get_if<numerics::NoMaximum>(&found)) {
        return obstacleOf(*failure);
    }
    numerics::Square unscale(width * width);
    unscale[0] = 1;
    for (std::size_t j = 1; j < width; ++j) {
        unscale[j * width + j] = 1 / x.scales[j - 1];
        unscale[j] = -x.means[j - 1] / x.scales[j - 1];
    }
    return transformed(std::get<Maximum>(found), unscale);
}

std::optional<WeibullBaseline> fitBaseline(Lifetimes lifetimes, const std::vector<double>& coefficients) {
    double failures = 0;
    double logAges = 0;
    for (const Lifetime& life : lifetimes) {
        failures += life.failed ? 1 : 0;
        logAges += life.failed ? std::log(life.exitAge) : 0;
    }
    // For any shape the best scale has a closed form, which leaves one equation. These are its sum and that's
    // derivative.
    const auto exposure = [&](double shape) {
        std::pair<double, double> sums;
        for (const Lifetime& life : lifetimes) {
            const double ratio =
                std::exp(std::inner_product(coefficients.begin(), coefficients.end(), life.covariates.begin(), 0.0));
            for (const auto& [age, sign] : {std::pair(life.exitAge, 1.0), std::pair(life.entryAge, -1.0)}) {
                sums.first += sign * ratio * std::pow(age, shape);
                sums.second += age > 0 ? sign * ratio * std::pow(age, shape) * std::log(age) : 0;
            }
        }
        return sums;
    };
    const auto shape = numerics::rootBetween(
        [&](double tried) {
            const auto [sum, derivative] = exposure(tried);
            return 1 / tried + logAges / failures - derivative / sum;
        },
        0.2, 20);
    return shape ? std::optional(WeibullBaseline{*shape, std::pow(exposure(*shape).first / failures, 1 / *shape)})
                 : std::nullopt;
}

} // namespace remanence::reliability
