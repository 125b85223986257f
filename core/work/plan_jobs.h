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

    [[nodiscard]] bool holds(int year) const { return year >= firstYear && year < firstYear + years; }
};

/// One action on one asset, which may be done in one of several years.
struct Job {
    struct Offer {
        double cost;
        double benefit;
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
    /// Its place in the fleet's risk.
    std::optional<std::size_t> asset;
};

/// One asset's risk from the plan's first year on.
class Exposure {
public:
    Exposure(const FleetRisk& risk, std::size_t asset, const PlanFrame& frame, Instant asOf);

    [[nodiscard]] std::vector<double> failures(const planning::DoneWork& work = {}) const {
        return yearlyFailures(m_hazards, work);
    }

    /// Discounted to the first year.
    [[nodiscard]] double risk(const planning::DoneWork& work = {}) const;

    double consequence;

private:
    planning::Hazards m_hazards;
    double m_discountRate;
};

std::vector<Job> importedJobs(const FleetFile& fleet, const Records& candidates, const PlanFrame& frame);
/// One for each open recommendation, as an assessment would leave them.
std::vector<Job> recommendedJobs(const FleetFile& fleet, const FleetRisk& risk, const PlanFrame& frame, Instant asOf);

} // namespace remanence
