#pragma once

#include "core/assessment/asset_type.h"

namespace remanence {

/// Insulation of paper and foils, which is watched by its tan δ and capacitance.
Component condenserComponent();

extern const Wording hazardRatioReason;
extern const Action retest;

/// The limits that act at once, whatever the model says.
Evidence checkDielectricLimits(Assessment& asset);
Evidence checkInsulation(Assessment& asset);

void addCondenserReliability(Assessment& asset, Years horizon, Findings& findings);

} // namespace remanence
