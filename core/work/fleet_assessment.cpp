#include "core/work/fleet_assessment.h"

#include "core/assets/assessing.h"
#include "core/assets/register.h"
#include "core/work/action_terms.h"

namespace remanence {

std::vector<Verdict> assessAssets(const FleetFile& fleet, Instant asOf, Progress& progress) {
    const Records assets = assetsInService(fleet, asOf);
    std::vector<Verdict> verdicts(assets.size());
    Progress weighing(progress, 0, 0.1);
    const Consequences consequences(fleet, Register(fleet, asOf).nameplatesOf(assets), fleet.settings().given(),
                                    weighing);
    Progress assessing(progress, 0.1, 1);
    assessEach(fleet, assets, asOf, assessing, [&](std::size_t i, Assessment& asset) {
        verdicts[i] = asset.verdict();
        verdicts[i].consequence = consequences.of(asset.given());
        verdicts[i].inputs.clear();
    });
    return verdicts;
}

} // namespace remanence
