#pragma once

#include "core/assessment/assessment.h"
#include "core/assessment/asset_records.h"
#include "core/base/progress.h"
#include "core/findings/findings.h"

namespace remanence {

/// Each row is a record of `rulingKind` that lacks only its ruling, and says why it was set aside.
Records setAsideRows(Assessment& asset);
Table setAsideTable(Records rows, const QString& whenEmpty = {});
Table setAsideInFleet(const FleetFile& fleet, Instant asOf, Progress& progress);

} // namespace remanence
