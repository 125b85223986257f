#include "core/assets/transformer/load_estimate.h"

#include "core/assessment/asset_series.h"
#include "core/assessment/stored_network.h"
#include "core/engines/network/power_flow.h"

#include <cmath>

namespace remanence {
namespace {

/// Flows are nearly straight in the load, and are interpolated between steps of this.
constexpr double stepPu = 0.05;

class LoadEstimator {
public:
    LoadEstimator(const FleetFile& fleet, Instant asOf);

    /// Empty without a case, a profile or a branch of its own. Times at which the flow has no solution are left out.
    [[nodiscard]] Series powerMva(const Record& asset) const;

    [[nodiscard]] const QStringList& damage() const { return m_damage; }

private:
    QStringList m_damage;
    std::optional<network::Case> m_case;
    Series m_profilePu;
    /// By branch, for each even step of the profile from zero; empty for a step without a solution.
    std::vector<std::vector<double>> m_flowsMva;
};

LoadEstimator::LoadEstimator(const FleetFile& fleet, Instant asOf) {
    const QStringList sites = fleet.sitesWith(Channel::SystemLoadPu);
    if (!sites.isEmpty()) {
        m_case = storedCase(fleet);
    }
    if (!m_case) {
        return;
    }
    m_profilePu = fleet.series(Owner::site(sites.front()), Channel::SystemLoadPu, asOf, &m_damage);
    applyExclusions(m_profilePu, Channel::SystemLoadPu, exclusionsOf(fleet, Owner::site(sites.front())));
    const bool reactiveLimits = fleet.settings().number(key::reactiveLimits) != 0;
    const double steps = m_profilePu.empty() ? 0 : std::ranges::max(m_profilePu.value) / stepPu + 2;
    for (int step = 0; step < steps; ++step) {
        const network::Flow flow = solveFlow(*m_case, {{}, reactiveLimits, step * stepPu});
        m_flowsMva.push_back(flow.converged ? flow.flowMva : std::vector<double>());
    }
}

Series LoadEstimator::powerMva(const Record& asset) const {
    const auto branches = m_case ? branchesNamed(*m_case, asset.text(key::branch)) : std::nullopt;
    if (!branches) {
        return {};
    }
    Series estimated;
    for (std::size_t i = 0; i < m_profilePu.size(); ++i) {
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

LoadEstimator makeEstimator(const FleetFile& fleet, Instant asOf) {
    return {fleet, asOf};
}

bool isMetered(const Measurements& measured) {
    return std::ranges::any_of(allChannels(), [&measured](Channel channel) {
        return (channel <= Channel::CurrentL3A || channel == Channel::HotSpotC) && !measured[channel].empty();
    });
}

} // namespace

void loadOrEstimateSeries(AssetRecords& records, const FleetFile& fleet, Memo& sharedByAssets) {
    addSeries(records, fleet, sharedByAssets);
    if (records.asset.has(key::branch) && !isMetered(records.measured)) {
        Series& powerMva = records.measured[Channel::PowerMva];
        const LoadEstimator& estimator = sharedByAssets.once(makeEstimator, fleet, records.asOf);
        powerMva = estimator.powerMva(records.asset);
        records.damage += estimator.damage();
        records.loadIsEstimated = !powerMva.empty();
    }
}

} // namespace remanence
