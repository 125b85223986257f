#pragma once

#include "core/engines/network/case.h"
#include "core/store/fleet_file.h"

namespace remanence {

/// The load of unmetered transformers: the network's power flow, scaled by the system's load profile.
class LoadEstimator {
public:
    LoadEstimator(const FleetFile& fleet, Instant asOf);

    /// Empty without a case, a profile or a branch of its own. Times at which the flow has no solution are left out.
    [[nodiscard]] Series powerMva(const Record& asset) const;

private:
    std::optional<network::Case> m_case;
    Series m_profilePu;
    /// By branch, for each even step of the profile from zero; empty for a step without a solution.
    std::vector<std::vector<double>> m_flowsMva;
};

} // namespace remanence
