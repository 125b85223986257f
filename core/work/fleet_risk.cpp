#include "core/work/fleet_risk.h"

#include "core/assessment/asset_type.h"
#include "core/assets/health/health.h"
#include "core/assets/register/assessing.h"
#include "core/assets/register/register.h"
#include "core/assets/transformer/transformer.h"
#include "core/engines/numerics/parallel.h"
#include "core/work/action_terms.h"

namespace remanence {

FleetRisk assessWithConsequences(const FleetFile& fleet, Instant asOf, const Record& settings, Progress& progress,
                                 Keeping keeping) {
    keeping.usesKept = keeping.usesKept && settings.empty();
    const Records assets = assetsInService(fleet, asOf);
    FleetRisk risk{.assets = Register(fleet, asOf).nameplatesOf(assets),
                   .verdicts = std::vector<Verdict>(assets.size())};
    std::vector<std::optional<double>> peaksMva(assets.size());
    Progress assessing(progress, 0, 0.9);
    assessEach(
        fleet, assets, asOf, assessing,
        [&](std::size_t i, Assessment& stored) {
            std::optional<Assessment> overridden;
            Assessment& asset = settings.empty() ? stored : overridden.emplace(stored.records(), settings);
            risk.verdicts[i] = asset.verdict();
            risk.verdicts[i].inputs.clear();
            peaksMva[i] = peakMvaOf(asset);
        },
        keeping);
    Progress weighing(progress, 0.9, 1);
    const Consequences consequences(fleet, risk.assets, peaksMva, fleet.settings().given().overlaidWith(settings),
                                    weighing);
    for (std::size_t i = 0; i < assets.size(); ++i) {
        risk.verdicts[i].consequence = consequences.of(risk.assets[i]);
    }
    risk.importance = consequences.importance();
    return risk;
}

FleetRisk assessRisk(const FleetFile& fleet, Instant asOf, const Record& settings, Progress& progress) {
    Progress assessing(progress, 0, 0.9);
    Progress lookingAhead(progress, 0.9, 1);
    return withHazards(assessWithConsequences(fleet, asOf, settings, assessing), lookingAhead);
}

FleetRisk withHazards(FleetRisk risk, Progress& progress) {
    const std::size_t count = risk.assets.size();
    risk.hazards.resize(count);
    numerics::inParallel(count, numerics::usualThreads(), [&](std::size_t i, unsigned /*thread*/) {
        progress.report(i, count);
        risk.hazards[i] = risk.verdicts[i].hazardsAhead(FleetRisk::years, false);
    });
    for (const Record& asset : risk.assets) {
        risk.places.emplace(asset.text(key::id), risk.places.size());
    }
    risk.parts.resize(count);
    for (std::size_t i = 0; i < count; ++i) {
        if (const auto whole = risk.wholeOf(i); whole != i) {
            risk.parts[whole].push_back(i);
        }
    }
    return risk;
}

std::size_t FleetRisk::wholeOf(std::size_t asset) const {
    const auto parent = places.find(assets[asset].text(key::parent));
    return parent != places.end() && failsItsParent(assets[asset], assets[parent->second]) ? parent->second : asset;
}

std::size_t FleetRisk::bayOf(std::size_t asset) const {
    // A register may name two assets as each other's parent.
    constexpr int mostLevels = 5;
    for (int level = 0; level < mostLevels; ++level) {
        const auto parent = places.find(assets[asset].text(key::parent));
        asset = parent == places.end() ? asset : parent->second;
    }
    return asset;
}

} // namespace remanence
