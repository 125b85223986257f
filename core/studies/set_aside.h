#pragma once

#include "core/assessment/asset_records.h"
#include "core/findings/findings.h"

namespace remanence {

/// Each row is a record of `rulingKind` that lacks only its ruling, and says why it was set aside.
Records setAsideRows(const AssetRecords& records);
Table setAsideTable(Records rows, const QString& whenEmpty = {});

} // namespace remanence
