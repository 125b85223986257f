#pragma once

#include "core/assessment/asset_type.h"

namespace remanence {

/// Every type of asset that the program knows.
const std::vector<const AssetType*>& assetTypes();
/// Null where there is none.
const AssetType* findAssetType(const QString& key);

/// Whether this work, on this asset, puts a new one in its place. The action may be the planner's own words.
bool isReplacement(const QString& action, const Record& asset);

} // namespace remanence
