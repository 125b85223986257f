#pragma once

#include "core/work/plan_problem.h"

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

/// `risk` is asked only where the candidates come from the assessment.
WorkPlan makePlan(const FleetFile& fleet, Instant asOf, const Record& settings, const RiskSource& risk,
                  Progress& progress);
/// On the budget, and on what is illustrative. `plan` has its years already.
void addCaveats(WorkPlan& plan, const PlanProblem& problem);
/// Refuses a name that no plan has.
WorkPlan frozenPlan(const FleetFile& fleet, const QString& name);

} // namespace remanence
