#pragma once

#include "core/assessment/verdict.h"
#include "core/assets/register/assessing.h"
#include "core/base/progress.h"
#include "core/engines/planning/risk.h"
#include "core/store/fleet_file.h"
#include "core/work/importance.h"

namespace remanence {

/// The assessment as the plan needs it. It takes most of a plan's time, and holds until the data changes.
struct FleetRisk {
    /// So many years ahead have hazards.
    static constexpr std::size_t years = 45;

    /// The nameplates of those in service; and for each its verdict and hazards.
    Records assets;
    std::vector<Verdict> verdicts;
    std::vector<planning::Hazards> hazards;
    /// The places of the parts that fail with it, and are replaced with it.
    std::vector<std::vector<std::size_t>> parts;
    std::map<QString, std::size_t> places;
    FleetImportance importance;

    /// The place of the asset that fails with this part, or else its own.
    [[nodiscard]] std::size_t wholeOf(std::size_t asset) const;
    /// The place of its topmost parent, whose outage it shares.
    [[nodiscard]] std::size_t bayOf(std::size_t asset) const;
};

/// Without the hazards, parts and places.
FleetRisk assessWithConsequences(const FleetFile& fleet, Instant asOf, const Record& settings, Progress& progress,
                                 Keeping keeping = {.usesKept = true});
/// Adds those.
FleetRisk withHazards(FleetRisk risk, Progress& progress);
FleetRisk assessRisk(const FleetFile& fleet, Instant asOf, const Record& settings, Progress& progress);

} // namespace remanence
