#pragma once

#include "core/intake/sources/rows.h"

namespace remanence::intake {

/// Cells that a sheet shows as one. Lines count from 1 and columns from 0, and both ends belong to it.
struct Merge {
    qint64 firstLine = 0;
    qint64 lastLine = 0;
    std::size_t firstColumn = 0;
    std::size_t lastColumn = 0;
};

/// Repeats a merged value down its first column. A row with nothing of its own stays blank, since it is only the
/// lower part of the row above.
std::unique_ptr<RowReader> withMerges(std::unique_ptr<RowReader> rows, std::vector<Merge> merges, const QString& file);

} // namespace remanence::intake
