#pragma once

#include "core/assessment/asset_records.h"

namespace remanence {

/// Adds the asset's own series and its site's weather. It drops a `past` that does not hold for them.
void addSeries(AssetRecords& records, const FleetFile& fleet, Memo& sharedByAssets);

/// Of this build of the program, and of the records.
std::size_t checksumOfTerms(const std::vector<Records>& terms);

/// Its samples are judged against the whole record, so all are read even where the past is kept.
bool isJudgedWhole(Channel channel);

/// Takes the excluded stretches out of one channel, and returns how many samples that was.
std::size_t applyExclusions(Series& series, Channel channel, const Records& exclusions);
Records exclusionsOf(const FleetFile& fleet, const Owner& owner);

} // namespace remanence
