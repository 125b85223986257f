#pragma once

#include "core/engines/series/instant.h"

#include <optional>
#include <vector>

namespace remanence::reliability {

/// Insulation life as a normal distribution over consumed life.
struct WearOut {
    double consumedH;
    /// Hours of life consumed in an hour from now on.
    double rate;
    double meanLifeH;
    double sigmaH;

    /// Where the rate is planned to change: the life consumed from now to the end of each year. `rate` holds after
    /// them.
    std::vector<double> plannedH;

    /// Takes the life that each year consumes, and their mean for the years after.
    void planYears(const std::vector<double>& yearlyH);
    [[nodiscard]] double consumedAfter(Years ahead) const;
    /// Empty beyond 50 years.
    [[nodiscard]] std::optional<Years> timeToConsume(double lifeH) const;

    /// W: the share of new units whose insulation would still hold, `ahead` from now.
    [[nodiscard]] double logSurvival(Years ahead) const;
};

/// The consumed life at which W falls to `floor`.
double lifeAtFloorH(double meanLifeH, double sigmaH, double floor);

/// A three-parameter Weibull over calendar age.
struct AgeCurve {
    Years age;
    double shape;
    Years scale;
    Years failureFreeAge{0};
    /// φ: how much faster than the calendar the unit ages.
    double pace = 1;

    [[nodiscard]] Years meanLife() const;

    [[nodiscard]] double cumulativeHazard(Years ahead) const;
};

struct Transformer {
    double randomFailuresPerYear;
    std::optional<WearOut> wearOut;
    std::optional<AgeCurve> ageCurve;
    std::optional<double> overloadFailuresPerYear;
};

/// Chances of lasting a further span, for a unit that has lasted until now. Empty where the data does not give one.
struct Factors {
    std::optional<double> random;
    std::optional<double> wearOut;
    std::optional<double> age;
    std::optional<double> overload;

    /// Random failure and wear-out in series.
    [[nodiscard]] std::optional<double> inSeries() const;
    /// The lower of `inSeries` and `age`, in series with `overload`.
    [[nodiscard]] std::optional<double> reliability() const;
};

Factors factorsAfter(const Transformer& unit, Years ahead);

/// How long until the reliability has fallen to `level`; at most a few centuries.
Years timeUntil(const Transformer& unit, double level);

/// The area under the reliability curve.
std::optional<Years> meanRemainingLife(const Transformer& unit);

} // namespace remanence::reliability
