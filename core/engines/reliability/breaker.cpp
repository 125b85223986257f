#include "core/engines/reliability/breaker.h"

#include "core/engines/numerics/likelihood.h"

#include <algorithm>
#include <cmath>

namespace remanence::reliability {
namespace {

constexpr double slack = 1e-9;

/// Lattice points to one unit of the reserve: the fewest that make every weight whole, or else as many as are quick.
int latticeDensity(const std::vector<FaultStream>& streams, double room) {
    const int finest = std::clamp(static_cast<int>(10'000 / (room + 1)), 1, 1000);
    int density = 1;
    const auto isWhole = [&density](const FaultStream& stream) {
        return std::abs(std::remainder(stream.weight * density, 1)) < slack;
    };
    while (density < finest && !std::ranges::all_of(streams, isWhole)) {
        ++density;
    }
    return density;
}

/// For each size of jump on the lattice, that size times its expected count. A weight between two points is shared
/// between them so that its mean stays; rounding it up would need a lattice ten times as fine.
std::vector<std::pair<std::size_t, double>> jumpsOf(const std::vector<FaultStream>& streams, Years ahead, int density) {
    std::vector<std::pair<std::size_t, double>> jumps;
    for (const FaultStream& stream : streams) {
        const double below = std::floor(stream.weight * density + slack);
        const double shareAbove = stream.weight * density - below;
        for (const auto& [points, share] : {std::pair(below + 1, shareAbove), std::pair(below, 1 - shareAbove)}) {
            if (share > slack) {
                jumps.emplace_back(static_cast<std::size_t>(points), points * share * stream.perYear * ahead.count());
            }
        }
    }
    // The shortest last: it waits for the step before, and the others need not wait with it.
    std::ranges::sort(jumps, std::greater());
    return jumps;
}

Breaker overhauled(Breaker breaker, Years ahead, Overhaul part) {
    // The part that was left alone keeps its place on its own curve.
    breaker.planned.reset();
    breaker.operationsUsed = part == Overhaul::Chamber ? breaker.operationsUsed : 0;
    breaker.chamberUsed = part == Overhaul::Mechanism ? breaker.chamberUsed : 0;
    if (part == Overhaul::Full) {
        breaker.sinceOverhaul = -ahead;
    }
    if (breaker.covariates && part != Overhaul::Mechanism) {
        breaker.covariates->contacts = 0;
    }
    return breaker;
}

BreakerFactors factorsOf(const Breaker& breaker, Years ahead, Years mechanismAhead, Years chamberAhead) {
    BreakerFactors factors{std::nullopt, std::nullopt, std::nullopt, breaker.infant, std::nullopt};
    auto& [mechanism, chamber, sudden, infant, covariates] = factors;
    if (breaker.operationsReserve) {
        mechanism = numerics::poissonAtMost(*breaker.operationsReserve - breaker.operationsUsed - 1 + slack,
                                            breaker.operationsPerYear * mechanismAhead.count());
    }
    if (breaker.chamberReserve) {
        chamber =
            compoundPoissonAtMost(breaker.faults, chamberAhead, *breaker.chamberReserve - 1 - breaker.chamberUsed);
    }
    if (breaker.sinceOverhaul) {
        sudden = std::exp(-breaker.suddenPerYear * (*breaker.sinceOverhaul + ahead).count());
    }
    if (const auto& terms = breaker.covariates) {
        covariates =
            1 /
            (1 + std::exp(terms->standing + terms->contacts + terms->perYearOfAge * (terms->age + ahead).count() +
                          terms->perYearSinceOverhaul * (breaker.sinceOverhaul.value_or(terms->age) + ahead).count()));
    }
    return factors;
}

} // namespace

double compoundPoissonAtMost(const std::vector<FaultStream>& streams, Years ahead, double room) {
    double count = 0;
    double mean = 0;
    double variance = 0;
    double heaviest = 0;
    for (const FaultStream& stream : streams) {
        const double expected = stream.perYear * ahead.count();
        count += expected;
        mean += expected * stream.weight;
        variance += expected * stream.weight * stream.weight;
        heaviest = std::max(heaviest, expected > 0 ? stream.weight : 0);
    }
    if (room < -slack || count == 0) {
        return room < -slack ? 0 : 1;
    }
    // Bernstein's bound settles both far tails to within 1e-13, and saves most of the recursions.
    const double margin = room - mean;
    if (margin * margin > 60 * (variance + std::max(0.0, margin) * heaviest / 3)) {
        return margin > 0 ? 1 : 0;
    }
    const int density = latticeDensity(streams, room);
    const auto jumps = jumpsOf(streams, ahead, density);
    // Held times exp(count), and scaled down whenever that grows large, so that exp(−count) never underflows.
    std::vector<double> chances(static_cast<std::size_t>(room * density + 1e-6) + 1);
    chances[0] = 1;
    double sum = 1;
    double logScale = -count;
    for (std::size_t total = 1; total < chances.size(); ++total) {
        double weighted = 0;
        for (const auto& [points, pull] : jumps) {
            weighted += points <= total ? pull * chances[total - points] : 0;
        }
        // Subnormal numbers are slow, and nothing that small counts.
        chances[total] = weighted < 1e-250 ? 0 : weighted * (1 / static_cast<double>(total));
        sum += chances[total];
        if (sum > 1e200) {
            for (std::size_t reachable = total - std::min(total, jumps.front().first); reachable <= total;
                 ++reachable) {
                chances[reachable] /= sum;
            }
            logScale += std::log(sum);
            sum = 1;
        }
    }
    return std::min(1.0, std::exp(logScale + std::log(sum)));
}

BreakerFactors factorsAfter(const Breaker& breaker, Years ahead) {
    if (!breaker.planned || ahead < breaker.planned->first) {
        return factorsOf(breaker, ahead, ahead, ahead);
    }
    const auto [when, part] = *breaker.planned;
    return factorsOf(overhauled(breaker, when, part), ahead, part == Overhaul::Chamber ? ahead : ahead - when,
                     part == Overhaul::Mechanism ? ahead : ahead - when);
}

double product(const BreakerFactors& factors) {
    double all = 1;
    for (const auto& factor : factors) {
        all *= factor.value_or(1);
    }
    return all;
}

std::optional<Years> timeUntil(const Breaker& breaker, double floor, Years horizon) {
    Breaker withoutChamber = breaker;
    withoutChamber.chamberReserve.reset();
    // The chamber is the dear factor, and is asked only where the others leave the answer open.
    const auto reached = [&](Years ahead) {
        return product(factorsAfter(withoutChamber, ahead)) <= floor || product(factorsAfter(breaker, ahead)) <= floor;
    };
    // The curve falls up to a planned overhaul, and again after it.
    const Years restart = breaker.planned ? std::min(horizon, breaker.planned->first) : horizon;
    for (auto [early, late] : {std::pair(Years{0}, Years(restart - Seconds{1})), std::pair(restart, horizon)}) {
        if (reached(early)) {
            return early;
        }
        if (early < late && reached(late)) {
            while (late - early > Hours{12}) {
                const Years middle = (early + late) / 2;
                (reached(middle) ? late : early) = middle;
            }
            return late;
        }
    }
    return std::nullopt;
}

} // namespace remanence::reliability
