#pragma once

#include "core/work/fleet_risk.h"

namespace remanence {

struct WorkPlan {
    /// Of a frozen one, its record; else only `as_of` and `gap`. There is no gap where pinned work is in conflict.
    Record summary;
    /// Rows of `frozenWorkKind`, by year, and then those that were left out.
    Records work;
    /// Rows of `frozenYearKind`.
    Records years;
    /// The benefit at other budgets.
    std::vector<std::pair<double, double>> benefitByBudget;
    std::vector<Note> notes;
    std::vector<UsedInput> inputs;
};

/// Each is also a setting of the fleet, with `plan_` in front.
const Fields& planSettings();

using RiskSource = std::function<std::shared_ptr<const FleetRisk>(Progress&)>;

/// `risk` is asked only where the candidates come from the assessment.
WorkPlan makePlan(const FleetFile& fleet, Instant asOf, const Record& settings, const RiskSource& risk,
                  Progress& progress);
/// Refuses a name that no plan has.
WorkPlan frozenPlan(const FleetFile& fleet, const QString& name);

} // namespace remanence
