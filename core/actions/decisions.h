#pragma once

#include "core/store/change.h"
#include "core/work/work_plan.h"

namespace remanence {

/// Gives each of these recommendations the same values, as one change. Refuses if one has changed since it was shown.
void decideWork(FleetFile& fleet, const Records& shown, const Record& values, const Stamp& stamp);
/// Without a year and without `left_out`, the work is free again.
void pinWork(FleetFile& fleet, const Record& pin, const Stamp& stamp);
/// Refuses a name that is taken, and a plan whose pinned work is in conflict.
void freezePlan(FleetFile& fleet, const QString& name, const WorkPlan& plan, const Stamp& stamp);

} // namespace remanence
