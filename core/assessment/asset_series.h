#pragma once

#include "core/assessment/asset_records.h"

namespace remanence {

/// Adds the asset's own series and its site's weather.
void addSeries(AssetRecords& records, const FleetFile& fleet, Memo& sharedByAssets);

/// Takes the excluded stretches out of one channel, and returns how many samples that was.
std::size_t applyExclusions(Series& series, Channel channel, const Records& exclusions);
Records exclusionsOf(const FleetFile& fleet, const Owner& owner);

} // namespace remanence
