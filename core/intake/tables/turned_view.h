#pragma once

#include "core/intake/sources/rows.h"
#include "core/intake/tables/headers.h"

namespace remanence::intake {

/// The table with its columns as rows, where quantities are named down one column and dates run along one row.
/// Empty for any other table. `rows` are all of its rows.
std::optional<TableView> turnedView(const TableView& view, const std::vector<std::vector<OwnedCell>>& rows,
                                    const HeaderMatcher& matcher);

} // namespace remanence::intake
