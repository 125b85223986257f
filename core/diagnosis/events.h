#pragma once

#include "core/assessment/asset_records.h"
#include "core/records/fault_modes.h"

namespace remanence {

/// Null where its words are not understood, or tell of no fault in this asset.
const WordRow* meaningOfIncident(const Record& incident, const AssetRecords& records);

} // namespace remanence
