#include "core/assessment/asset_assessment.h"

#include "core/assessment/action_terms.h"
#include "core/assessment/proposals.h"
#include "core/engines/numerics/parallel.h"

#include <numeric>

namespace remanence {

AssetAssessment::AssetAssessment(AssetRecords records, const Record& overrides)
    : m_records(std::move(records)), m_given(m_records.settings.given()
                                                 .overlaidWith(m_records.design)
                                                 .overlaidWith(m_records.asset)
                                                 .overlaidWith(overrides)) {}

const ThermalRun& AssetAssessment::thermal() {
    return m_thermal ? *m_thermal : m_thermal.emplace(runThermalModel(m_records, m_given));
}

const LimitCheck& AssetAssessment::limits() {
    return m_limits ? *m_limits : m_limits.emplace(checkLimits(m_records, thermal(), m_given));
}

const CoolingCheck& AssetAssessment::cooling() {
    return m_cooling ? *m_cooling : m_cooling.emplace(checkCooling(m_records, thermal(), m_given));
}

const Life& AssetAssessment::life() {
    return m_life ? *m_life : m_life.emplace(assessLife(m_records, thermal(), m_given));
}

const Outlook& AssetAssessment::outlook() {
    return m_outlook ? *m_outlook : m_outlook.emplace(assessOutlook(m_records, thermal(), life(), m_given));
}

const BreakerOutlook& AssetAssessment::breaker() {
    return m_breaker ? *m_breaker : m_breaker.emplace(assessBreaker(m_records, m_given));
}

const CondenserOutlook& AssetAssessment::condenser() {
    return m_condenser ? *m_condenser : m_condenser.emplace(assessCondenser(m_records, m_given));
}

const GasCheck& AssetAssessment::gases() {
    return m_gases ? *m_gases : m_gases.emplace(checkGases(m_records, m_given));
}

const WindingCheck& AssetAssessment::windings() {
    return m_windings ? *m_windings : m_windings.emplace(checkWindings(m_records, m_given));
}

const TestEvidence& AssetAssessment::trends() {
    return m_trends ? *m_trends : m_trends.emplace(checkTrends(*this));
}

const Verdict& AssetAssessment::verdict() {
    if (m_verdict) {
        return *m_verdict;
    }
    Verdict verdict = isTransformer() ? judgeTransformer(m_records, limits(), cooling(), life(), outlook(), m_given)
                      : isBreaker()   ? judgeBreaker(m_records, breaker(), m_given)
                                      : judgeCondenser(m_records, condenser(), m_given);
    // The limits for gases are those of transformers.
    if (isTransformer()) {
        weigh(verdict, windings().evidence, m_given);
        weigh(verdict, gases().evidence, m_given);
        verdict.gasStatus = gases().latest ? std::optional<double>(gases().latest->status()) : std::nullopt;
    }
    weigh(verdict, trends(), m_given);
    if (m_records.renewed && verdict.band == planning::Band::Unknown) {
        verdict.mainReason = {"renewed", {{"date", *m_records.renewed}}};
    }
    if (!m_records.damage.isEmpty()) {
        verdict.shortage = {"damaged_series"};
    }
    Inputs inputs(m_given);
    verdict.countedFailure =
        std::max(verdict.failureWithinYear, planning::leastProbability(verdict.band, bandLimits(inputs)));
    return m_verdict.emplace(std::move(verdict));
}

void readInParallel(const FleetFile& fleet, std::size_t count, Progress& progress,
                    const std::function<void(std::size_t index, const FleetFile& own, unsigned thread)>& work) {
    std::vector<std::optional<FleetFile>> connections(numerics::usualThreads());
    numerics::inParallel(count, numerics::usualThreads(), [&](std::size_t index, unsigned thread) {
        progress.report(index, count);
        auto& own = connections[thread];
        work(index, own ? *own : own.emplace(fleet.path()), thread);
    });
}

void assessEach(const FleetFile& fleet, const Records& assets, Instant asOf, Progress& progress,
                const std::function<void(std::size_t, AssetAssessment&)>& visit) {
    // Site by site, so that each thread unpacks a site's weather once.
    std::vector<std::size_t> order(assets.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&assets](std::size_t i) { return assets[i].text("site"); });

    std::vector<SharedRecords> shared(numerics::usualThreads());
    readInParallel(fleet, assets.size(), progress, [&](std::size_t done, const FleetFile& own, unsigned thread) {
        AssetAssessment asset(loadAssetRecords(own, assets[order[done]], asOf, &shared[thread]));
        visit(order[done], asset);
    });
}

std::vector<Verdict> assessAssets(const FleetFile& fleet, Instant asOf, Progress& progress) {
    const Records assets = assetsInService(fleet, asOf);
    std::vector<Verdict> verdicts(assets.size());
    Progress weighing(progress, 0, 0.1);
    const Consequences consequences(fleet, assets, fleet.settings().given(), weighing);
    Progress assessing(progress, 0.1, 1);
    assessEach(fleet, assets, asOf, assessing, [&](std::size_t i, AssetAssessment& asset) {
        verdicts[i] = asset.verdict();
        verdicts[i].consequence = consequences.of(asset.given());
        verdicts[i].inputs.clear();
    });
    return verdicts;
}

} // namespace remanence
