#include "core/engines/planning/programme.h"

#include <algorithm>
#include <cmath>

namespace remanence::planning {

Ledger::Ledger(const Programme& programme) : m_programme(&programme), m_spent(programme.budgets.size()) {
    for (const Candidate& each : programme.candidates) {
        m_jobIsChosen.resize(std::max(m_jobIsChosen.size(), each.job + 1));
        m_assets.resize(std::max(m_assets.size(), each.asset + 1));
    }
}

double Ledger::outagesLeft(std::size_t site, std::size_t year) const {
    const auto taken = m_outages.find({site, year});
    return m_programme->outagesPerSite.value_or(HUGE_VAL) - (taken == m_outages.end() ? 0 : taken->second);
}

bool Ledger::takesOutage(const Candidate& work) const {
    return work.outageAt && m_programme->outagesPerSite && !(work.bay && m_baysOut.contains({*work.bay, work.year}));
}

std::optional<Rule> Ledger::obstacle(std::size_t candidate) const {
    const Candidate& work = m_programme->candidates[candidate];
    if (m_jobIsChosen[work.job]) {
        return Rule::OncePerJob;
    }
    if (const AssetYears& asset = m_assets[work.asset];
        work.year > asset.replaced || (work.replaces && work.year < asset.latestWork)) {
        return Rule::NothingAfterReplacement;
    }
    // Costs in cents that add up to the budget must not fail by a rounding error.
    if (work.cost > moneyLeft(work.year) + 1e-12 * m_programme->budgets[work.year]) {
        return Rule::Budget;
    }
    return takesOutage(work) && outagesLeft(*work.outageAt, work.year) < 1 ? std::optional(Rule::Outages)
                                                                           : std::nullopt;
}

bool Ledger::add(std::size_t candidate) {
    if (obstacle(candidate)) {
        return false;
    }
    const Candidate& work = m_programme->candidates[candidate];
    AssetYears& asset = m_assets[work.asset];
    asset = {std::max(asset.latestWork, work.year), work.replaces ? work.year : asset.replaced};
    m_jobIsChosen[work.job] = true;
    m_spent[work.year] += work.cost;
    m_benefit += work.benefit;
    m_chosen.push_back(candidate);
    if (takesOutage(work)) {
        ++m_outages[{*work.outageAt, work.year}];
        if (work.bay) {
            m_baysOut.emplace(*work.bay, work.year);
        }
    }
    return true;
}

} // namespace remanence::planning
