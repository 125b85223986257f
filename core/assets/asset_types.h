#pragma once

#include "core/assessment/asset_type.h"

namespace remanence {

/// Every type of asset that the program knows.
const std::vector<const AssetType*>& assetTypes();
/// Null where there is none.
const AssetType* findAssetType(const QString& key);

/// Whether a failure of this part is one of that asset, which it names as its parent.
bool failsItsParent(const Record& part, const Record& parent);

/// Whether this work, on this asset, puts a new one in its place. The action may be the planner's own words.
bool isReplacement(const QString& action, const Record& asset);

} // namespace remanence
