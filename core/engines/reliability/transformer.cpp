#include "core/engines/reliability/transformer.h"

#include "core/engines/numerics/calculus.h"
#include "core/engines/numerics/normal.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace remanence::reliability {

void WearOut::planYears(const std::vector<double>& yearlyH) {
    plannedH.resize(yearlyH.size());
    std::partial_sum(yearlyH.begin(), yearlyH.end(), plannedH.begin());
    rate = plannedH.empty() ? rate : plannedH.back() / static_cast<double>(plannedH.size()) / hoursPerYear;
}

double WearOut::consumedAfter(Years ahead) const {
    const auto year = static_cast<std::size_t>(std::max(0.0, ahead.count()));
    if (year >= plannedH.size()) {
        return consumedH + rate * Hours(ahead).count();
    }
    return consumedH +
           std::lerp(year == 0 ? 0 : plannedH[year - 1], plannedH[year], ahead.count() - static_cast<double>(year));
}

std::optional<Years> WearOut::timeToConsume(double lifeH) const {
    const auto years =
        consumedH >= lifeH
            ? 0
            : numerics::rootBetween([&](double ahead) { return consumedAfter(Years(ahead)) - lifeH; }, 0, 50);
    return years ? std::optional(Years(*years)) : std::nullopt;
}

double WearOut::logSurvival(Years ahead) const {
    return numerics::logNormalSurvival((consumedAfter(ahead) - meanLifeH) / sigmaH);
}

double lifeAtFloorH(double meanLifeH, double sigmaH, double floor) {
    return meanLifeH - sigmaH * numerics::normalQuantile(floor);
}

Years AgeCurve::meanLife() const {
    return failureFreeAge + scale * std::tgamma(1 + 1 / shape);
}

double AgeCurve::cumulativeHazard(Years ahead) const {
    return std::pow(std::max(0.0, (pace * (age + ahead) - failureFreeAge) / scale), shape);
}

std::optional<double> Factors::inSeries() const {
    return random && wearOut ? std::optional(*random * *wearOut) : std::nullopt;
}

std::optional<double> Factors::reliability() const {
    const auto product = inSeries();
    const auto ageing = product ? std::min(*product, age.value_or(1)) : age;
    return ageing ? std::optional(*ageing * overload.value_or(1)) : std::nullopt;
}

Factors factorsAfter(const Transformer& unit, Years ahead) {
    Factors factors;
    if (const auto& wear = unit.wearOut) {
        factors.random = std::exp(-unit.randomFailuresPerYear * ahead.count());
        factors.wearOut = std::exp(std::min(0.0, wear->logSurvival(ahead) - wear->logSurvival(Years{0})));
        // So far past its mean life that rounding swallows the difference between the two logarithms.
        if (ahead > Years{0} && wear->consumedH - wear->meanLifeH > 1e6 * wear->sigmaH) {
            factors.wearOut = 0;
        }
    }
    if (unit.overloadFailuresPerYear) {
        factors.overload = std::exp(-*unit.overloadFailuresPerYear * ahead.count());
    }
    if (const auto& curve = unit.ageCurve) {
        factors.age = std::exp(curve->cumulativeHazard(Years{0}) - curve->cumulativeHazard(ahead));
    }
    return factors;
}

Years timeUntil(const Transformer& unit, double level) {
    const auto above = [&](double years) { return factorsAfter(unit, Years{years}).reliability().value_or(0) - level; };
    return Years{numerics::rootBetween(above, 0, 500).value_or(500)};
}

std::optional<Years> meanRemainingLife(const Transformer& unit) {
    if (!unit.wearOut && !unit.ageCurve) {
        return std::nullopt;
    }
    const auto surviving = [&unit](double years) { return factorsAfter(unit, Years{years}).reliability().value_or(0); };
    // Fit the interval to the curve, or the quadrature's nodes could all miss one that falls within weeks.
    double endYears = 1e-3;
    while (endYears < 1e4 && surviving(endYears) > 1e-9) {
        endYears *= 2;
    }
    return Years{numerics::integral(surviving, 0, endYears)};
}

} // namespace remanence::reliability
