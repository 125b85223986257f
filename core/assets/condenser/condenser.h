#pragma once

#include "core/assessment/asset_type.h"

namespace remanence {

/// Insulation of paper and foils, which is watched by its tan δ and capacitance.
Component condenserComponent();

/// By the Cox model, where its baseline is entered or its tan δ has really risen.
Evidence checkInsulation(Assessment& asset);

void addCondenserReliability(Assessment& asset, Years horizon, Findings& findings);

} // namespace remanence
