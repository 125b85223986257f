#pragma once

#include "core/store/fleet_file.h"

namespace remanence {

/// An earlier release told by topic, and by other rules. This gives the findings that stand for what it had told of one
/// asset, as `carried` entries: today's diagnosis of the records that it had then.
Records carriedFindings(const FleetFile& fleet, const Record& asset, const Records& inherited);

} // namespace remanence
