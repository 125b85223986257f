#pragma once

#include "core/engines/numerics/likelihood.h"

#include <span>

namespace remanence::reliability {

/// A unit that was watched from one age to another, in years. One whose covariates changed has several.
struct Lifetime {
    double entryAge;
    double exitAge;
    bool failed;
    std::vector<double> covariates;
};

using Lifetimes = std::span<const Lifetime>;

enum class Obstacle { NoFailures, OnlyFailures, FailuresAtGreatestAge, NoFiniteFit, Separation, Collinearity };

template <typename Fit>
using Fitted = std::variant<Fit, Obstacle>;

struct SurvivalStep {
    double age;
    double atRisk;
    double failures;
    double survival;
    /// Greenwood's.
    double standardError;
};

/// After a step to zero it starts afresh, and then holds for a unit that has reached the next age of entry.
std::vector<SurvivalStep> kaplanMeier(Lifetimes lifetimes);

struct AgeSpan {
    double from;
    double to;
};

/// Between the first entry and the last exit, the ages at which no unit was at risk.
std::vector<AgeSpan> unwatchedSpans(Lifetimes lifetimes);

/// The estimates are shape, scale and, where one was found above zero, the failure-free age.
Fitted<numerics::Maximum> fitWeibull(Lifetimes lifetimes, bool withFailureFreeAge);

/// The fitted chance of lasting to an age, with ln(−ln S) moved by so many of its standard errors.
double weibullSurvival(const numerics::Maximum& fit, double age, double standardErrors = 0);

struct CoxFit {
    numerics::Maximum maximum;
    /// Breslow's cumulative hazard at each age of failure, for a unit with the mean covariates.
    std::vector<std::pair<double, double>> meanHazard;
    /// Times that, it is the one for covariates of zero.
    double baselineFactor;
    /// For each covariate, a standard normal score for a drift of its effect with age (Grambsch and Therneau).
    std::vector<double> driftScores;
};

/// With Efron's treatment of ties.
Fitted<CoxFit> fitCox(Lifetimes lifetimes);

struct WeibullBaseline {
    double shape;
    double scale;
};

/// The likeliest Weibull curve for a unit whose covariates are zero, given their coefficients. Empty where none is.
std::optional<WeibullBaseline> fitBaseline(Lifetimes lifetimes, const std::vector<double>& coefficients);

/// Of `failed` on the covariates. The first estimate is the intercept.
Fitted<numerics::Maximum> fitLogistic(Lifetimes lifetimes);

} // namespace remanence::reliability
