#include "core/work/fleet_risk.h"

#include "core/assets/assessing.h"
#include "core/assets/register.h"
#include "core/work/action_terms.h"

#include <cmath>
#include <numeric>

namespace remanence {
namespace {

using planning::Cause;

/// A hazard of this in a year leaves one unit in twenty thousand.
constexpr double certain = 10;

Lasting lastingOf(const Verdict& verdict, Years ahead) {
    Lasting all = lastingBy({});
    for (const Evidence& evidence : verdict.evidence) {
        if (evidence.lasting) {
            std::ranges::transform(all, evidence.lasting(ahead), all.begin(), std::multiplies());
        }
    }
    return all;
}

planning::Hazards hazardsOf(const Verdict& verdict) {
    planning::Hazards hazards(FleetRisk::years);
    Lasting before = lastingOf(verdict, Years{0});
    for (std::size_t year = 0; year < hazards.size(); ++year) {
        const Lasting later = lastingOf(verdict, Years(static_cast<double>(year + 1)));
        std::ranges::transform(before, later, hazards[year].begin(), [](double first, double second) {
            return second > 1e-12 ? std::clamp(std::log(first / second), 0.0, certain) : certain;
        });
        before = later;
    }
    const double counted = -std::log1p(-std::min(0.999, verdict.countedFailure.value_or(0)));
    const double finding = std::max(0.0, counted - std::reduce(hazards[0].begin(), hazards[0].end()));
    std::ranges::for_each(hazards, [finding](auto& year) { year[static_cast<std::size_t>(Cause::Finding)] = finding; });
    return hazards;
}

} // namespace

FleetRisk assessRisk(const FleetFile& fleet, Instant asOf, const Record& settings, Progress& progress) {
    const Records assets = assetsInService(fleet, asOf);
    Progress weighing(progress, 0, 0.1);
    const Records nameplates = Register(fleet, asOf).nameplatesOf(assets);
    const Consequences consequences(fleet, nameplates, fleet.settings().given().overlaidWith(settings), weighing);
    FleetRisk risk{nameplates, std::vector<Verdict>(assets.size()), std::vector<planning::Hazards>(assets.size()),
                   consequences.importance().notes, consequences.importance().inputs};
    Progress assessing(progress, 0.1, 1);
    assessEach(fleet, assets, asOf, assessing, [&](std::size_t i, Assessment& stored) {
        std::optional<Assessment> overridden;
        Assessment& asset = settings.empty() ? stored : overridden.emplace(stored.records(), settings);

        risk.verdicts[i] = asset.verdict();
        risk.verdicts[i].consequence = consequences.of(risk.assets[i]);
        risk.verdicts[i].inputs.clear();
        risk.hazards[i] = hazardsOf(asset.verdict());
    });
    return risk;
}

} // namespace remanence
