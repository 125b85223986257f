#pragma once

#include "core/work/work_plan.h"

namespace remanence {

/// The fleet over many years: with no work, with the plan, and at other budgets.
struct FleetOutlook {
    struct Scenario {
        /// `no_work`, `plan`, `lower_budget` or `higher_budget`.
        QString key;
        /// A year; infinite for no limit.
        double budget;
        /// Each with its `year`, `cost`, `failures` and `risk`, and with the count of each band.
        Records years;
        /// Of the assets that have one, after the last year.
        std::vector<double> finalAgesYears;
    };

    /// The work of the scenario `plan`, each row with its asset's `name` and `site`, and whether it `replaces`.
    WorkPlan plan;
    std::vector<Scenario> scenarios;
    std::vector<double> agesYears;
    /// The least level budget under which risk, as a mean and in the last year, is no more than in the first year
    /// without work. Empty where no budget holds it.
    std::optional<double> steadyBudget;
    /// What urgent and pinned work needs on top of that.
    double pinnedBeyondSteady = 0;
};

/// Always from the assessment, and never from imported candidates. With the setting `spread`, a level budget stands in
/// for none.
FleetOutlook makeOutlook(const FleetFile& fleet, Instant asOf, const Record& settings, const RiskSource& risk,
                         Progress& progress);

} // namespace remanence
