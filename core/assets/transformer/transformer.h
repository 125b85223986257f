#pragma once

#include "core/assessment/asset_type.h"

namespace remanence {

// The power transformer: its type, and its checks.

const AssetType& transformerType();
/// It is judged as a transformer is.
const AssetType& reactorType();

/// For a transformer, a replacement is first a question about its paper.
extern const Action replaceOrRewind;

Evidence checkPaper(Assessment& asset);
Evidence checkLoading(Assessment& asset);
Evidence checkCooling(Assessment& asset);
Evidence checkMoisture(Assessment& asset);
Evidence checkTransformerAge(Assessment& asset);
/// Says nothing until a rate of failures by overheating has been adopted.
Evidence checkOverheating(Assessment& asset);
Evidence checkPeakLoads(Assessment& asset);

Evidence checkWindings(Assessment& asset);
Evidence checkLoadRecord(Assessment& asset);

} // namespace remanence
