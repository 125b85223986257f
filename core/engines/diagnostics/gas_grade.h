#pragma once

#include "core/engines/diagnostics/gas_status.h"
#include "core/engines/planning/bands.h"

namespace remanence::diagnostics {

// How much gas there is, and whether it is still coming. A higher latest level never gives a better band.

/// For oil that the status of IEEE C57.104 is not for: a gas is raised above `lowPpm`, and substantial above `highPpm`.
struct TypicalGases {
    ByGas<double> lowPpm;
    ByGas<double> highPpm;
};

struct GradeRules {
    ByGas<double> substantialPpm;
    /// Above these a gas is not normal. Empty where the status of IEEE C57.104 says so, as for a main tank.
    std::optional<ByGas<double>> typicalPpm;
    double criticalAcetylenePpm;
    double risingAcetylenePpm;
    double criticalSumPpm;
    double strayGassingPpm;
    /// The most by which a stable level lies above that of a year before, and above its median.
    double scatterShare;
    double driftShare;
    /// The levels that an engineer has taken as known.
    Gases acceptedPpm;
    /// The planner's own levels to watch. Under one, a gas is normal unless it jumps or rises fast.
    Gases normalPpm;
    /// A tap changer that shares oil or gas with the tank gives it acetylene.
    bool hasCommunicatingTapChanger = false;
};

struct GasGrade {
    /// Why it has its band.
    enum class Ground { Normal, Raised, Stable, Accepted, Stray, Doubled, Substantial, Grave, GraveSum };

    planning::Band band = planning::Band::Good;
    Ground ground = Ground::Normal;
    /// The gas that says most, its level or the sum, and the limit that this has passed.
    Gas gas = Gas::H2;
    double levelPpm = 0;
    double limitPpm = 0;
    /// From 0 to 1, within the band.
    double severity = 0;
    /// No other gas and no earlier sample bears that gas out, so it may be a typing error.
    bool isUnconfirmed = false;
};

/// As of one of the history's samples.
GasGrade gradeOf(const GasHistory& history, Instant time, const GradeRules& rules);

} // namespace remanence::diagnostics
