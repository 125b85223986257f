#pragma once

#include "core/assessment/verdict.h"
#include "core/base/progress.h"
#include "core/store/fleet_file.h"

namespace remanence {

/// The assessment of one asset, run again at the dates before an event with only what had been measured by each.
struct Replay {
    struct Step {
        planning::Band band;
        Reason mainReason;
        /// By sign.
        std::map<QString, Reason> warnings;
        /// Of the deciding finding. Blank where that is of no fault.
        QString mode;
        Restriction restriction = Restriction::None;
    };

    /// One that stood when the event came.
    struct Warning {
        QString sign;
        Instant since;
        Reason reason;
        /// When the measurement that raised it entered the fleet file.
        std::optional<Instant> stored;
    };

    std::map<Instant, Step> steps;
    /// The earliest first.
    std::vector<Warning> warnings;
    /// Nothing had been measured before the event.
    bool isBlind = false;
    bool leftOutFits = false;
    std::vector<UsedInput> inputs;
};

Replay replayBefore(const FleetFile& fleet, const Record& asset, Instant event, const Record& overrides,
                    Progress& progress);

} // namespace remanence
