#pragma once

#include "core/store/damaged_blocks.h"

namespace remanence {

// The rows of `asset_series` and `site_series`. They are reached through the index `TABLE_blocks` alone, since that can
// be verified without reading a page for each block.

/// The columns of a row, but for its key.
SqlRow seriesBlock(const Series& month);

/// Visits the month, the number of samples and the block of each month from the place's to `lastMonth`.
void forEachBlock(const Database& database, const BlockPlace& first, int lastMonth,
                  const std::function<void(const QVariantList&)>& visit);
std::optional<SqlRow> seriesRow(const Database& database, const BlockPlace& place);
/// Of the month's block alone. A damaged one is refused or, given `damage`, left out and named there.
Series samplesAt(const Database& database, const BlockPlace& place, QStringList* damage = nullptr);
/// In place of the month's block, and outside the journal. Without samples, the block is removed.
void writeSamples(const Database& database, const BlockPlace& place, const Series& samples);

} // namespace remanence
