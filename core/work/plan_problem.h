#pragma once

#include "core/engines/planning/optimiser.h"
#include "core/work/plan_jobs.h"

namespace remanence {

/// Each is also a setting of the fleet, with `plan_` in front.
const Fields& planSettings();

using RiskSource = std::function<std::shared_ptr<const FleetRisk>(Progress&)>;

/// The work that one budget buys.
struct Selection {
    /// By year, tests among it. Each `origin` is its job's place, and each benefit only what it adds.
    std::vector<planning::Candidate> work;
    /// By asset.
    std::vector<planning::DoneWork> done;
    /// By job: the risk that it removes in its own year.
    std::map<std::size_t, double> delayCosts;

    [[nodiscard]] double benefit() const;
};

/// All that a plan chooses from, which holds for any budget.
struct PlanProblem {
    /// `riskSource` is asked only where the candidates come from the assessment.
    PlanProblem(const FleetFile& fleet, Instant asOf, const Record& settings, const RiskSource& riskSource,
                Progress& progress);

    /// Of the work that competes for money. Where `coversPinned`, a year's budget grows to what is pinned in it.
    [[nodiscard]] planning::Programme programmeAt(double budget, bool coversPinned = false) const;
    /// The optimiser passes over work that removes little or no risk, even where it is due and there is money for it.
    [[nodiscard]] planning::Ledger withDueWork(planning::Ledger ledger) const;
    [[nodiscard]] Selection selectionOf(const planning::Ledger& funded) const;
    /// Empty where pinned work breaks a rule.
    [[nodiscard]] std::optional<Selection> solve(const planning::Programme& programme,
                                                 const planning::Effort& effort) const;
    /// As a row of `frozenWorkKind`.
    [[nodiscard]] Record rowOf(const planning::Candidate& work, const Selection& selection) const;
    /// Rows of `frozenYearKind`, with their costs.
    [[nodiscard]] Records yearsOf(const std::vector<planning::Candidate>& work) const;
    /// The fleet's failures and risk in each year.
    [[nodiscard]] std::vector<std::pair<double, double>> totalsWith(const std::vector<planning::DoneWork>& done) const;

    PlanFrame frame{};
    /// Null for imported candidates.
    std::shared_ptr<const FleetRisk> risk;
    std::vector<Exposure> exposures;
    std::vector<Job> jobs;
    std::vector<UsedInput> inputs;

private:
    std::vector<planning::Candidate> m_competing;
    std::vector<planning::Candidate> m_tests;
};

} // namespace remanence
