#pragma once

#include "core/intake/sources/rows.h"

namespace remanence::intake {

/// Gives what `tableViews` does, for one source.
using ViewMaker = std::function<std::vector<TableView>(const QString& encoding)>;

/// Views of only the first rows, which are read once however many kinds are tried on them.
ViewMaker tableHeads(const Source& source);

} // namespace remanence::intake
