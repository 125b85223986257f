#pragma once

#include "core/intake/tables/layout.h"

namespace remanence::intake {

// The rows above the data: titles, one or two rows of names, and units.

struct SampledRow {
    qint64 line;
    QStringList cells;
};

qsizetype filledCells(const QStringList& cells);
bool looksLikeData(const QString& cell);
bool isUnitsRow(const QStringList& cells);

/// `rows` are the first of the table, and `header` is the one with most names.
void readHeading(Layout& layout, const std::vector<SampledRow>& rows, std::size_t header, const HeaderMatcher& matcher);
void takeWithoutHeading(Layout& layout, const std::vector<SampledRow>& rows);
/// From the row of units. It may be one that is not known.
QString statedUnitOf(const Layout& layout, int column);

} // namespace remanence::intake
