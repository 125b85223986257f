#include "core/assessment/load_estimate.h"

#include "core/assessment/asset_records.h"
#include "core/assessment/importance.h"

#include <cmath>

namespace remanence {
namespace {

/// Flows are nearly straight in the load, and are interpolated between steps of this.
constexpr double stepPu = 0.05;

} // namespace

LoadEstimator::LoadEstimator(const FleetFile& fleet, Instant asOf) {
    const QStringList sites = fleet.sitesWith(Channel::SystemLoadPu);
    if (!sites.isEmpty()) {
        m_case = storedCase(fleet);
    }
    if (!m_case) {
        return;
    }
    QStringList damage;
    m_profilePu = fleet.series(Owner::site(sites.front()), Channel::SystemLoadPu, asOf, &damage);
    applyExclusions(m_profilePu, Channel::SystemLoadPu, exclusionsOf(fleet, Owner::site(sites.front())));
    const bool reactiveLimits = fleet.settings().number("reactive_limits") != 0;
    const double steps = m_profilePu.empty() ? 0 : std::ranges::max(m_profilePu.value) / stepPu + 2;
    for (int step = 0; step < steps; ++step) {
        const network::Flow flow = solveFlow(*m_case, {{}, reactiveLimits, step * stepPu});
        m_flowsMva.push_back(flow.converged ? flow.flowMva : std::vector<double>());
    }
}

Series LoadEstimator::powerMva(const Record& asset) const {
    const auto branches = m_case ? branchesNamed(*m_case, asset.text("branch")) : std::nullopt;
    Series estimated;
    for (std::size_t i = 0; i < m_profilePu.size() && branches; ++i) {
        const double steps = std::max(0.0, m_profilePu.value[i]) / stepPu;
        const auto below = static_cast<std::size_t>(steps);
        const auto& lower = m_flowsMva[below];
        const auto& upper = m_flowsMva[below + 1];
        if (!lower.empty() && !upper.empty() && inService(asset, m_profilePu.time[i])) {
            estimated.add(m_profilePu.time[i],
                          std::lerp(lower[branches->front()], upper[branches->front()], steps - std::floor(steps)));
        }
    }
    return estimated;
}

} // namespace remanence
