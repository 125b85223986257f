#include "core/engines/planning/risk.h"

#include "core/engines/numerics/calculus.h"

#include <cmath>
#include <numeric>

namespace remanence::planning {
namespace {

double lasting(const Renewal& renewal, double ageYears) {
    const double exposedYears = std::max(0.0, ageYears - renewal.failureFreeYears);
    return std::exp(-std::pow(exposedYears / renewal.scaleYears, renewal.shape) - renewal.discountRate * ageYears);
}

} // namespace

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
    double surviving = 1;
    for (const auto& year : left) {
        const double first = surviving * -std::expm1(-std::reduce(year.begin(), year.end()));
        failures.push_back(first + (1 - surviving) * -std::expm1(-year[static_cast<std::size_t>(Cause::Constant)]));
        surviving -= first;
    }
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
