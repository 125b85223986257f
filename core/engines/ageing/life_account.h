#pragma once

#include "core/engines/ageing/thermal_ageing.h"

namespace remanence::ageing {

/// Nobody can vouch for a life beyond this, whatever the thermal law says.
inline constexpr Years longestShownLife{50};

/// What is known of the years that the record does not cover.
struct ServiceHistory {
    std::optional<Instant> commissioned;
    /// Life consumed before the first sample.
    std::optional<double> priorLifeH;
};

/// The life that a unit has consumed, by where each part of the figure comes from.
struct LifeAccount {
    double enteredH = 0;
    double beforeRecordH = 0;
    double measuredH = 0;
    double inGapsH = 0;
    double sinceRecordH = 0;
    double meanRate = 0;
    /// Consumed life over time, from the earliest known date to the as-of instant.
    Series consumedOverTimeH;

    [[nodiscard]] double estimatedH() const { return beforeRecordH + inGapsH + sinceRecordH; }

    [[nodiscard]] double consumedH() const { return enteredH + measuredH + estimatedH(); }

    /// When the consumed life reached, or at the mean rate will reach, `lifeH`. Empty if that is more than
    /// `longestShownLife` ahead. `rateFactor` scales all ageing that was computed, but not what was entered.
    [[nodiscard]] std::optional<Instant> dateOfLife(double lifeH, double rateFactor = 1) const;
};

/// Empty where the record covers no time, so that there is no rate to go by.
std::optional<LifeAccount> accountForLife(const ThermalAgeing& ageing, const ServiceHistory& history, Instant asOf);

/// For a method that reads the consumed life off a test or a counter: it goes on at the mean rate between the first
/// reading and the last. Empty with only one.
std::optional<LifeAccount> accountFromReadings(const Series& consumedH, Instant asOf);

/// A counter as it would stand had it never been reset.
Series withoutResets(Series counter);

/// The life that a unit's own monitor counted, beside ours over the same time.
struct MonitorComparison {
    double monitorH;
    double computedH;

    [[nodiscard]] bool disagrees() const;
};

std::optional<MonitorComparison> compareWithMonitor(const LifeAccount& account, const Series& monitorLifeH);

} // namespace remanence::ageing
