#pragma once

#include "core/intake/tables/layout.h"

namespace remanence::intake {

/// Brings a table to one time a row: joins a date that stands in several columns, and unfolds a day or the years that
/// stand side by side. Then adds the user's `values`.
void reshape(Layout& layout, const HeaderMatcher& matcher, const ReadOptions& options);

/// Replaces the user's words in one column.
void translateColumn(Layout& layout, int column, const std::vector<Translation>& translations);

} // namespace remanence::intake
