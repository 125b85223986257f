#pragma once

#include "core/assessment/asset_type.h"

namespace remanence {

/// A breaker's chamber and mechanism, which wear by their operations and interruptions.
Component interrupterComponent();

Evidence checkReserves(Assessment& asset);
Evidence checkIdleness(Assessment& asset);

void addBreakerReliability(Assessment& asset, Years horizon, Findings& findings);

} // namespace remanence
