#pragma once

#include "core/assessment/verdict.h"
#include "core/base/progress.h"
#include "core/engines/planning/risk.h"
#include "core/store/fleet_file.h"

namespace remanence {

/// The assessment as the plan needs it. It takes most of a plan's time, and holds until the data changes.
struct FleetRisk {
    /// So many years ahead have hazards.
    static constexpr std::size_t years = 45;

    /// The nameplates of those in service; and for each its verdict and hazards.
    Records assets;
    std::vector<Verdict> verdicts;
    std::vector<planning::Hazards> hazards;
    std::vector<Note> notes;
    std::vector<UsedInput> inputs;
};

FleetRisk assessRisk(const FleetFile& fleet, Instant asOf, const Record& settings, Progress& progress);

} // namespace remanence
