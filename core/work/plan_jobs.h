#pragma once

#include "core/work/action_terms.h"
#include "core/work/fleet_risk.h"

namespace remanence {

struct PlanFrame {
    int firstYear;
    int years;
    /// A year; infinite for no limit.
    double budget;
    std::optional<double> outagesPerSite;
    double discountRate;
    /// A year, for tests. Where it is empty they are paid from `budget`.
    std::optional<double> operatingBudget;
    /// From this band of the health score on, an asset is offered for replacement whatever that gains.
    QString renewalBand;

    [[nodiscard]] bool holds(int year) const { return year >= firstYear && year < firstYear + years; }
};

/// One action on one asset, which may be done in one of several years.
struct Job {
    struct Offer {
        double cost;
        double benefit;
        /// Where that changes with the year.
        Value reason;
    };

    /// What `frozenWorkKind` says of it in any year. With `left_out`, it is no candidate.
    Record description;
    QString site;
    ActionTerms terms;
    std::map<int, Offer> offers;
    /// Only this offer is a candidate, and it must be taken.
    std::optional<int> pinnedYear;
    /// It falls due within the plan's years, so it is done where it can be, whatever its benefit.
    bool isDue = false;
    /// With nothing to wait for, it is not put off beyond this.
    std::optional<int> lastTimelyYear;
    /// Its place in the fleet's risk.
    std::optional<std::size_t> asset;
    /// Only one of the job before it and this can be done.
    bool isAlternative = false;
};

/// One asset's risk from the plan's first year on.
class Exposure {
public:
    Exposure(const FleetRisk& risk, std::size_t asset, const PlanFrame& frame, Instant asOf);

    [[nodiscard]] std::vector<double> failures(const planning::DoneWork& work = {}) const {
        return yearlyFailures(m_hazards, work);
    }

    /// Discounted to the first year.
    [[nodiscard]] double risk(const planning::DoneWork& work) const;

    [[nodiscard]] double untouchedRisk() const { return m_untouchedRisk; }

    [[nodiscard]] double riskInYear(std::size_t year, const planning::DoneWork& work) const {
        return consequence * failures(work)[year];
    }

    double consequence;

private:
    planning::Hazards m_hazards;
    double m_discountRate;
    double m_untouchedRisk = 0;
};

/// The planner's own pin goes before any other.
void applyPin(Job& job, const FleetFile& fleet);
void leaveOutUnlessOffered(Job& job, const PlanFrame& frame);
/// To the recommended jobs: each asset's replacement and refurbishment, where its health calls for it or it pays.
void addRenewals(std::vector<Job>& jobs, const FleetFile& fleet, const FleetRisk& risk,
                 const std::vector<Exposure>& exposures, const PlanFrame& frame, Instant asOf);

std::vector<Job> importedJobs(const FleetFile& fleet, const Records& candidates, const PlanFrame& frame);
/// One for each open recommendation, as an assessment would leave them; then the renewals that no one has asked for.
std::vector<Job> assessedJobs(const FleetFile& fleet, const FleetRisk& risk, const std::vector<Exposure>& exposures,
                              const PlanFrame& frame, Instant asOf);
/// The places of the job's asset, and of the parts that its replacement renews too.
std::vector<std::size_t> assetsServedBy(const Job& job, const FleetRisk& risk);

} // namespace remanence
