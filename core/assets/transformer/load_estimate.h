#pragma once

#include "core/assessment/asset_records.h"

namespace remanence {

/// Where its load is not metered, it is estimated: the network's power flow, scaled by the system's load profile.
void loadOrEstimateSeries(AssetRecords& records, const FleetFile& fleet, Memo& sharedByAssets);

} // namespace remanence
