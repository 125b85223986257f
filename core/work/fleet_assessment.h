#pragma once

#include "core/assessment/verdict.h"
#include "core/base/progress.h"
#include "core/store/fleet_file.h"

namespace remanence {

/// Every asset in service, in the order of their ids, each with the consequence of its failure.
std::vector<Verdict> assessAssets(const FleetFile& fleet, Instant asOf, Progress& progress);

} // namespace remanence
