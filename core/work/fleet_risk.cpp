#include "core/work/fleet_risk.h"

#include "core/assets/assessing.h"
#include "core/assets/register.h"
#include "core/work/action_terms.h"

namespace remanence {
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
        risk.hazards[i] = asset.verdict().hazardsAhead(FleetRisk::years, false);
    });
    return risk;
}

} // namespace remanence
