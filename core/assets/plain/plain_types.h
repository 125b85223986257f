#pragma once

#include "core/assessment/asset_type.h"

namespace remanence {

// The types that are known only by their tests, their inspections and their age.

const AssetType& arresterType();
const AssetType& disconnectorType();
const AssetType& batteryType();
const AssetType& otherType();

/// By the type's illustrative rate and curve, or by an entered curve.
Evidence checkPlainAge(Assessment& asset);

} // namespace remanence
