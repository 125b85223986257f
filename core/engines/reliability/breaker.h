#pragma once

#include "core/engines/series/series.h"

namespace remanence::reliability {

/// Faults of one size: how much of the chamber's reserve each costs, and how often they come.
struct FaultStream {
    double weight;
    double perYear;
};

/// P(Σ weight · Poisson(perYear · ahead) ≤ room), by Panjer's recursion on a lattice.
double compoundPoissonAtMost(const std::vector<FaultStream>& streams, Years ahead, double room);

enum class Overhaul { Full, Mechanism, Chamber };

/// The logistic factor: 1 / (1 + exp(−β0 + Σ β x)).
struct Covariates {
    /// −β0 and the terms that do not change with time.
    double standing;
    double perYearOfAge;
    Years age;
    /// The contact wear's own term, which new contacts remove.
    double contacts;
    double perYearSinceOverhaul = 0;
};

/// Five subsystems in series (Adam, Baraboi and Pancu, 2010). A reserve that is not known leaves its factor out.
struct Breaker {
    std::optional<double> operationsReserve;
    double operationsUsed = 0;
    double operationsPerYear = 0;
    std::optional<double> chamberReserve;
    double chamberUsed = 0;
    std::vector<FaultStream> faults;
    double suddenPerYear = 0;
    std::optional<Years> sinceOverhaul;
    double infant = 1;
    std::optional<Covariates> covariates;
    /// A what-if: an overhaul so far ahead.
    std::optional<std::pair<Years, Overhaul>> planned;
};

enum class BreakerFactor { Mechanism, Chamber, Sudden, Infant, Covariates };
using BreakerFactors = std::array<std::optional<double>, 5>;

BreakerFactors factorsAfter(const Breaker& breaker, Years ahead);
double product(const BreakerFactors& factors);

/// How long until the product first reaches `floor`; empty if not within `horizon`.
std::optional<Years> timeUntil(const Breaker& breaker, double floor, Years horizon);

} // namespace remanence::reliability
