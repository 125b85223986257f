#pragma once

#include "core/output/table_writer.h"

namespace remanence {

/// One sheet for each stream. Refuses more rows than a sheet holds.
void writeWorkbook(const std::vector<RowStream>& sheets, QIODevice& out, const Zone& zone, Audience audience);

} // namespace remanence
