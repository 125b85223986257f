#pragma once

#include "core/assessment/asset_type.h"

namespace remanence {

// The types whose insulation is a condenser of paper and foils, which is watched by its tan δ and capacitance.

const AssetType& currentTransformerType();
const AssetType& voltageTransformerType();
const AssetType& bushingType();

extern const Wording hazardRatioReason;
extern const Action retest;

/// The settings that hold the limits of tan δ for one kind of insulation.
struct TanDeltaLimits {
    Key normal;
    Key alarm;
    Key critical;
};

TanDeltaLimits tanDeltaLimitsOf(const Record& nameplate);

/// The limits that act at once, whatever the model says.
Evidence checkDielectricLimits(Assessment& asset);
Evidence checkInsulation(Assessment& asset);
Evidence checkCondenserAge(Assessment& asset);

void addCondenserReliability(Assessment& asset, Years horizon, Findings& findings);

} // namespace remanence
