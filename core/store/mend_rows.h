#pragma once

#include "core/store/mend.h"
#include "core/store/mend_sources.h"
#include "core/store/table_shape.h"

namespace remanence {

struct RowsOutcome {
    /// A sentence for each group that was mended or accepted.
    QStringList done;
    /// The same for those that were neither.
    QStringList left;
};

/// Fills an empty table from the damaged file's, in its order. A group that does not fit its checksum takes those rows
/// of a backup that make it fit. `name` is the fleet's, for the sentences.
RowsOutcome copyMendedRows(const Database& wreck, const Database& target, const TableShape& table, const QString& name,
                           const MendRequest& request, MendSources& backups);

} // namespace remanence
