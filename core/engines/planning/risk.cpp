#include "core/engines/planning/risk.h"

#include "core/engines/numerics/calculus.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace remanence::planning {
namespace {

double totalOf(const YearHazards& hazards) {
    return std::reduce(hazards.begin(), hazards.end());
}

double lasting(const Renewal& renewal, double ageYears) {
    const double exposedYears = std::max(0.0, ageYears - renewal.failureFreeYears);
    return std::exp(-std::pow(exposedYears / renewal.scaleYears, renewal.shape) - renewal.discountRate * ageYears);
}

} // namespace

YearHazards hazardsBy(std::initializer_list<std::pair<Cause, double>> causes) {
    YearHazards hazards{};
    for (const auto& [cause, hazard] : causes) {
        hazards.at(static_cast<std::size_t>(cause)) += hazard;
    }
    return hazards;
}

double hazardOf(double chanceOfFailure) {
    return hazardBetween(1, 1 - chanceOfFailure);
}

double hazardBetween(double lastingToStart, double lastingToEnd) {
    // It leaves one unit in twenty thousand.
    constexpr double certain = 10;
    return lastingToEnd > 1e-12 ? std::clamp(std::log(lastingToStart / lastingToEnd), 0.0, certain) : certain;
}

double chanceOfFailure(const YearHazards& hazards) {
    return -std::expm1(-totalOf(hazards));
}

YearHazards cappedAt(YearHazards hazards, double chance) {
    const double most = hazardOf(chance);
    if (const double total = totalOf(hazards); total > most) {
        // What a new unit has too is the last to give way.
        const double constant = std::min(most, hazards.front());
        const double share = total > hazards.front() ? (most - constant) / (total - hazards.front()) : 0;
        std::ranges::for_each(hazards, [share](double& hazard) { hazard *= share; });
        hazards.front() = constant;
    }
    return hazards;
}

YearHazards greatestOf(std::vector<YearHazards> estimates) {
    std::ranges::stable_sort(estimates, {}, totalOf);
    YearHazards greatest{};
    for (const YearHazards& estimate : estimates) {
        greatest.front() = std::max(greatest.front(), estimate.front());
    }
    for (const YearHazards& estimate : estimates) {
        const double added = totalOf(estimate) - totalOf(greatest);
        const double own = totalOf(estimate) - estimate.front();
        for (std::size_t cause = 1; cause < causeCount && added > 0 && own > 0; ++cause) {
            greatest.at(cause) += added * estimate.at(cause) / own;
        }
    }
    return greatest;
}

std::vector<double> yearlyFailures(const Hazards& hazards, const DoneWork& work) {
    Hazards left = hazards;
    for (const auto& [done, effect] : work) {
        // From the last year back, since a year takes its values from an earlier one.
        for (std::size_t year = left.size(); year-- > done;) {
            for (std::size_t cause = 0; cause < causeCount; ++cause) {
                const double resumed = year < done + effect.lastsYears ? 0 : left[year - effect.lastsYears][cause];
                left[year][cause] -=
                    effect.causes[cause] ? effect.share * std::max(0.0, left[year][cause] - resumed) : 0;
            }
        }
    }
    std::vector<double> failures;
    std::ranges::transform(left, std::back_inserter(failures), chanceOfFailure);
    return failures;
}

double presentValue(const std::vector<double>& yearly, double discountRate) {
    return std::accumulate(yearly.rbegin(), yearly.rend(), 0.0,
                           [discountRate](double later, double value) { return value + later / (1 + discountRate); });
}

double Renewal::yearlyCost(double ageYears) const {
    const double served = numerics::integral([this](double age) { return lasting(*this, age); }, 0, ageYears);
    // By parts, the discounted chance of failing first.
    const double failing = 1 - lasting(*this, ageYears) - discountRate * served;
    return (lasting(*this, ageYears) + failureCost * failing) / served;
}

std::optional<double> Renewal::economicAgeYears() const {
    if (shape <= 1 || failureCost <= 1) {
        return std::nullopt;
    }
    // By then, all but one unit in a thousand have failed.
    const double oldest = failureFreeYears + scaleYears * std::pow(std::log(1000), 1 / shape);
    const double age = numerics::minimumBetween([this](double each) { return yearlyCost(each); }, oldest / 1e4, oldest);
    return age < 0.999 * oldest ? std::optional(age) : std::nullopt;
}

} // namespace remanence::planning
