#pragma once

#include "core/base/progress.h"
#include "core/store/fleet_file.h"

namespace remanence {

/// Says what was verified. Refuses a damaged file, and names all that is damaged in it.
QString checkFleet(const FleetFile& fleet, Progress& progress);

} // namespace remanence
