#pragma once

#include "core/assessment/inputs.h"
#include "core/assessment/stored_network.h"
#include "core/base/progress.h"
#include "core/base/refusal.h"
#include "core/engines/network/power_flow.h"
#include "core/store/fleet_file.h"

namespace remanence {

/// On all cores.
std::vector<network::OutageEffect> effectsOf(const network::Case& system, const network::Flow& intact,
                                             const std::vector<network::FlowOptions>& outages, Progress& progress);
Note divergenceNote();

/// What an asset's outages cost the system.
struct Importance {
    /// The key of what it is taken from, among `importanceBases`.
    QString basis;
    double supplyMwh = 0;
    double generationMwh = 0;
    double marginMw = 0;
    double outagesPerYear = 0;
    /// One of its outages has no solution, so the three indices are only lower bounds.
    bool diverges = false;
    /// A year. Where an outage has no solution, all that its branches carried is taken as lost.
    double energyAtRiskMwh = 0;
};

struct FleetImportance {
    std::map<QString, Importance> byAsset;
    /// Rows of `contingencyKind` with all their losses, and `diverges`.
    Records events;
    std::vector<Note> notes;
    std::vector<UsedInput> inputs;
};

/// In the order in which they are tried.
const Choices& importanceBases();

/// `assets` are nameplates, and `peaksMva` has the peak load of each where it is known.
FleetImportance assessImportance(const FleetFile& fleet, const Records& assets,
                                 const std::vector<std::optional<double>>& peaksMva, const Record& settings,
                                 Progress& progress);

} // namespace remanence
