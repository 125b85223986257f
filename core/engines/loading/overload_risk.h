#pragma once

#include "core/engines/loading/random_load.h"
#include "core/engines/thermal/models.h"

namespace remanence::loading {

struct RiskCase {
    thermal::Unit unit;
    double meanPu;
    Fluctuation fluctuation;
    double ambientC;
    double thresholdC;
    Minutes step;
    /// In all paths together, after their warm-up.
    Hours simulated;
    /// Added to the mean in each hour of the day. Empty for none.
    std::vector<double> dayPu;

    /// The constant load whose hot-spot is the threshold; zero where no load is low enough.
    [[nodiscard]] double steadyLimitPu() const;
};

/// Upward crossings of the threshold, over the time spent below it.
struct CrossingRate {
    double crossings = 0;
    Hours below{};
    double shareAbove = 0;
    /// Empty without a crossing.
    std::optional<double> perHour;
    /// The 95 % interval. Both are empty for a unit that is always above.
    std::optional<double> lowPerHour;
    std::optional<double> highPerHour;

    [[nodiscard]] bool isAlwaysAbove() const { return below == Hours{0}; }
};

CrossingRate crossingRate(const RiskCase& risk, const Run& run);

/// Crossings a year, if the record's last year came again: each month with its own daily shape of load, and the ambient
/// of its peak hour. The case's own mean, shape and ambient do not count. Empty for a record that covers no whole day.
std::optional<double> yearlyCrossings(RiskCase risk, const thermal::Duty& duty, const Run& run);

/// The rate over the mean load: simulated points, and a polynomial through their logarithms.
struct RiskCurve {
    double ambientC;
    std::vector<double> meanPu;
    std::vector<double> perHour;
    /// From the constant up. Empty with fewer than three points.
    std::vector<double> coefficients;

    /// Beyond its points it keeps their last value, since a polynomial cannot be trusted there.
    [[nodiscard]] double perHourAt(double loadPu) const;
};

RiskCurve riskCurve(RiskCase risk, const Run& run);

/// The highest mean load below the first whose rate is over the accepted one. Empty where no load is low enough.
std::optional<double> ratingAtRisk(RiskCase risk, double acceptedPerHour, const Run& run);

} // namespace remanence::loading
