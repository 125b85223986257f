#pragma once

#include "core/records/kinds.h"

namespace remanence::intake {

/// A name that other systems give a column. It never stands against a field's own names.
struct ForeignName {
    QString name;
    QString field;
    /// What that system means where it states none.
    QString unit;
};

/// Stands for a unit that differs from one export of a system to the next.
inline const QString unstatedUnit = "?";

/// Where a file has several for one field, the first of them counts.
std::vector<ForeignName> foreignNamesOf(const Kind& kind);

/// Other systems use its name for something else, such as a priority of P2 or a colour of amber. Such a column is the
/// field's only if a cell fits.
bool hasCommonName(const Kind& kind, const Field& field);

/// Words such as "average" and "instantaneous", which change nothing about what a column holds.
bool isFillerWord(const QString& word);

} // namespace remanence::intake
