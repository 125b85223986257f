#include "core/engines/numerics/calculus.h"
#include "core/engines/reliability/survival.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

namespace remanence::reliability {
namespace {

using Parameters = std::vector<double>;

double failureFreeAgeIn(const Parameters& parameters) {
    return parameters.size() > 2 ? parameters[2] : 0;
}

double cumulativeHazard(const Parameters& parameters, double age) {
    return std::pow(std::max(0.0, age - failureFreeAgeIn(parameters)) / parameters[1], parameters[0]);
}

double logLikelihood(Lifetimes lifetimes, const Parameters& parameters) {
    double sum = 0;
    for (const Lifetime& unit : lifetimes) {
        sum += cumulativeHazard(parameters, unit.entryAge) - cumulativeHazard(parameters, unit.exitAge);
        if (unit.failed) {
            sum += std::log(parameters[0] / parameters[1]) +
                   (parameters[0] - 1) * std::log((unit.exitAge - failureFreeAgeIn(parameters)) / parameters[1]);
        }
    }
    return sum;
}

/// The best scale follows from the shape, which leaves one equation to solve.
std::optional<Parameters> shapeAndScale(Lifetimes lifetimes, double failureFreeAge) {
    const double oldest = std::ranges::max(lifetimes, {}, &Lifetime::exitAge).exitAge - failureFreeAge;
    std::vector<std::pair<double, double>> signedLogAges;
    double failures = 0;
    double logFailureAges = 0;
    for (const Lifetime& unit : lifetimes) {
        for (const auto& [sign, age] :
             {std::pair(1.0, unit.exitAge - failureFreeAge), std::pair(-1.0, unit.entryAge - failureFreeAge)}) {
            if (age > 0) {
                signedLogAges.emplace_back(sign, std::log(age / oldest));
            }
        }
        failures += unit.failed ? 1 : 0;
        logFailureAges += unit.failed ? std::log((unit.exitAge - failureFreeAge) / oldest) : 0;
    }
    double exposure = 0;
    const auto score = [&](double shape) {
        double slope = exposure = 0;
        for (const auto& [sign, logAge] : signedLogAges) {
            const double term = sign * std::exp(shape * logAge);
            exposure += term;
            slope += term * logAge;
        }
        return failures / shape + logFailureAges - failures * slope / exposure;
    };
    const auto shape = numerics::rootBetween(score, 0.05, 200);
    if (!shape || !std::isfinite(score(*shape))) {
        return std::nullopt;
    }
    return Parameters{*shape, oldest * std::pow(exposure / failures, 1 / *shape), failureFreeAge};
}

/// The likelihood's peak short of the first failure; at that age itself it grows without bound.
std::optional<Parameters> withBestFailureFreeAge(Lifetimes lifetimes, double firstFailure) {
    const auto slope = [lifetimes, firstFailure](double age) {
        auto fit = shapeAndScale(lifetimes, age);
        if (!fit) {
            return std::nan("");
        }
        const double here = logLikelihood(lifetimes, *fit);
        (*fit)[2] += 1e-7 * firstFailure;
        return logLikelihood(lifetimes, *fit) - here;
    };
    double before = 0;
    for (const double share : {0.0, 0.2, 0.4, 0.6, 0.8, 0.9, 0.96, 0.99, 0.998}) {
        const double age = share * firstFailure;
        if (slope(age) <= 0) {
            return shapeAndScale(lifetimes,
                                 share == 0 ? 0 : numerics::rootBetween(slope, before, age).value_or(before));
        }
        before = age;
    }
    return std::nullopt;
}

} // namespace

std::vector<SurvivalStep> kaplanMeier(Lifetimes lifetimes) {
    struct Change {
        double entering = 0;
        double leaving = 0;
        double failing = 0;
    };

    std::map<double, Change> byAge;
    for (const Lifetime& unit : lifetimes) {
        ++byAge[unit.entryAge].entering;
        ++byAge[unit.exitAge].leaving;
        byAge[unit.exitAge].failing += unit.failed ? 1 : 0;
    }
    std::vector<SurvivalStep> steps;
    double atRisk = 0;
    double survival = 1;
    double greenwood = 0;
    for (const auto& [age, change] : byAge) {
        if (change.failing > 0) {
            // All at risk had failed, so the estimate starts afresh with those that entered since.
            if (survival == 0) {
                survival = 1;
                greenwood = 0;
            }
            survival *= 1 - change.failing / atRisk;
            greenwood += atRisk > change.failing ? change.failing / (atRisk * (atRisk - change.failing)) : 0;
            steps.push_back({age, atRisk, change.failing, survival, survival * std::sqrt(greenwood)});
        }
        atRisk += change.entering - change.leaving;
    }
    return steps;
}

std::vector<AgeSpan> unwatchedSpans(Lifetimes lifetimes) {
    std::vector<const Lifetime*> byEntry;
    byEntry.reserve(lifetimes.size());
    for (const Lifetime& unit : lifetimes) {
        byEntry.push_back(&unit);
    }
    std::ranges::sort(byEntry, {}, &Lifetime::entryAge);
    std::vector<AgeSpan> spans;
    double watchedUntil = byEntry.empty() ? 0 : byEntry.front()->entryAge;
    for (const Lifetime* unit : byEntry) {
        if (unit->entryAge > watchedUntil) {
            spans.push_back({watchedUntil, unit->entryAge});
        }
        watchedUntil = std::max(watchedUntil, unit->exitAge);
    }
    return spans;
}

Fitted<numerics::Maximum> fitWeibull(Lifetimes lifetimes, bool withFailureFreeAge) {
    double firstFailure = HUGE_VAL;
    for (const Lifetime& unit : lifetimes) {
        firstFailure = unit.failed ? std::min(firstFailure, unit.exitAge) : firstFailure;
    }
    if (firstFailure == HUGE_VAL) {
        return Obstacle::NoFailures;
    }
    if (firstFailure == std::ranges::max(lifetimes, {}, &Lifetime::exitAge).exitAge) {
        return Obstacle::FailuresAtGreatestAge;
    }
    auto best = withFailureFreeAge ? withBestFailureFreeAge(lifetimes, firstFailure) : shapeAndScale(lifetimes, 0);
    if (best && best->back() == 0) {
        best->pop_back();
    }
    const auto likelihood = [lifetimes](const Parameters& parameters) { return logLikelihood(lifetimes, parameters); };
    const auto covariance = best ? numerics::covarianceAt(likelihood, *best) : std::nullopt;
    if (!covariance) {
        return Obstacle::NoFiniteFit;
    }
    return numerics::Maximum{*best, *covariance, likelihood(*best)};
}

double weibullSurvival(const numerics::Maximum& fit, double age, double standardErrors) {
    const Parameters& parameters = fit.estimates;
    const double span = age - failureFreeAgeIn(parameters);
    if (span <= 0) {
        return 1;
    }
    const std::array gradient{std::log(span / parameters[1]), -parameters[0] / parameters[1], -parameters[0] / span};
    double variance = 0;
    for (std::size_t cell = 0; cell < fit.covariance.size(); ++cell) {
        variance +=
            gradient.at(cell / parameters.size()) * fit.covariance[cell] * gradient.at(cell % parameters.size());
    }
    return std::exp(-cumulativeHazard(parameters, age) * std::exp(standardErrors * std::sqrt(variance)));
}

} // namespace remanence::reliability
