#pragma once

#include "core/store/change.h"

namespace remanence {

/// Enters, as one change, that the author has seen the open alarms that these select. A selection has an `asset`, and
/// may narrow that by `mode`, `component` and `place`. With `raised_on`, one that has worsened since is refused.
/// Returns the entries, which leave out those that were acknowledged already. Refuses a selection without an alarm.
Records acknowledgeAlarms(FleetFile& fleet, const Records& selections, const Stamp& stamp);

} // namespace remanence
