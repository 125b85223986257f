#pragma once

#include "core/assessment/asset_type.h"

namespace remanence {

// The circuit breaker, which wears by its operations and interruptions.

const AssetType& breakerType();

Evidence checkReserves(Assessment& asset);
Evidence checkIdleness(Assessment& asset);
Evidence checkContacts(Assessment& asset);
Evidence checkBreakerAge(Assessment& asset);

void readContactResistance(Trend& trend, Assessment& asset, const QString& winding);
void addBreakerReliability(Assessment& asset, Years horizon, Findings& findings);

} // namespace remanence
