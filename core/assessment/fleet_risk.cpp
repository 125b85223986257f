#include "core/assessment/fleet_risk.h"

#include "core/assessment/action_terms.h"
#include "core/assessment/asset_assessment.h"

#include <cmath>
#include <numeric>

namespace remanence {
namespace {

using planning::Cause;
using Lasting = std::array<double, planning::causeCount>;

/// A hazard of this in a year leaves one unit in twenty thousand.
constexpr double certain = 10;

/// By cause, the chance of lasting so long.
Lasting lastingOf(AssetAssessment& asset, Years ahead) {
    if (asset.isTransformer()) {
        const reliability::Factors of = factorsAfter(asset.outlook().model, ahead);
        // The age curve counts only by what it is lower than the other two.
        const double inSeries = of.inSeries().value_or(1);
        return {of.random.value_or(1),
                inSeries > 0 ? std::min(1.0, of.age.value_or(1) / inSeries) : 1,
                of.wearOut.value_or(1),
                1,
                1,
                1};
    }
    if (asset.isBreaker()) {
        const auto [mechanism, chamber, sudden, infant, covariates] = factorsAfter(asset.breaker().model, ahead);
        return {sudden.value_or(1), covariates.value_or(1), 1, mechanism.value_or(1), chamber.value_or(1), 1};
    }
    const auto& model = asset.condenser().model;
    return {1, model ? model->survival(ahead) : 1, 1, 1, 1, 1};
}

planning::Hazards hazardsOf(AssetAssessment& asset) {
    planning::Hazards hazards(FleetRisk::years);
    Lasting before = lastingOf(asset, Years{0});
    for (std::size_t year = 0; year < hazards.size(); ++year) {
        const Lasting later = lastingOf(asset, Years(static_cast<double>(year + 1)));
        std::ranges::transform(before, later, hazards[year].begin(), [](double first, double second) {
            return second > 1e-12 ? std::clamp(std::log(first / second), 0.0, certain) : certain;
        });
        before = later;
    }
    const double counted = -std::log1p(-std::min(0.999, asset.verdict().countedFailure.value_or(0)));
    const double finding = std::max(0.0, counted - std::reduce(hazards[0].begin(), hazards[0].end()));
    std::ranges::for_each(hazards, [finding](auto& year) { year[static_cast<std::size_t>(Cause::Finding)] = finding; });
    return hazards;
}

} // namespace

FleetRisk assessRisk(const FleetFile& fleet, Instant asOf, const Record& settings, Progress& progress) {
    const Records assets = assetsInService(fleet, asOf);
    Progress weighing(progress, 0, 0.1);
    const Consequences consequences(fleet, assets, fleet.settings().given().overlaidWith(settings), weighing);
    FleetRisk risk{assets, std::vector<Verdict>(assets.size()), std::vector<planning::Hazards>(assets.size()),
                   consequences.importance().notes, consequences.importance().inputs};
    Progress assessing(progress, 0.1, 1);
    assessEach(fleet, assets, asOf, assessing, [&](std::size_t i, AssetAssessment& stored) {
        std::optional<AssetAssessment> overridden;
        AssetAssessment& asset = settings.empty() ? stored : overridden.emplace(stored.records(), settings);
        risk.assets[i] = asset.records().design.overlaidWith(asset.records().asset);
        risk.verdicts[i] = asset.verdict();
        risk.verdicts[i].consequence = consequences.of(risk.assets[i]);
        risk.verdicts[i].inputs.clear();
        risk.hazards[i] = hazardsOf(asset);
    });
    return risk;
}

} // namespace remanence
