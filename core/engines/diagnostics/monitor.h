#pragma once

#include "core/engines/diagnostics/gases.h"

namespace remanence::diagnostics {

// What a monitor's readings need beyond a laboratory's. All take one value a day.

/// Its last three days, then medians of weeks, months and quarters, so that its past weighs as a laboratory's does.
Series thinned(const Series& daily);

/// From when every gas has stood at the same figure for two weeks or more, which no live sensor does.
std::optional<Instant> frozenSince(const ByGas<Series>& daily);

/// The first of each two readings running in which both carbon oxides lie under 60 % of the week before, or of a
/// laboratory's sample before.
std::vector<Instant> degassingsIn(const Series& monoxide, const Series& dioxide);

/// More gas than a running unit gathers.
struct Excess {
    Gas gas;
    double ppm;
    Days span;
};

/// On its last two days, by the readings since the last degassing.
std::optional<Excess> excessIn(const ByGas<Series>& daily, Instant from);

} // namespace remanence::diagnostics
