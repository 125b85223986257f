#pragma once

#include "core/store/fleet_file.h"

namespace remanence {

// What an update has told of. News is counted from there, whoever has assessed since, and however slowly a reading
// creeps.

/// For each asset, its row of the assessment that was last told, all with the date of the last update. Empty before the
/// first.
Records toldAssessment(const FleetFile& fleet);
/// `latest` has been told, but for the assets of `earlier`, which stay at these rows. It is no change, and cannot be
/// taken back.
void markTold(FleetFile& fleet, const Records& latest, const Records& earlier);

} // namespace remanence
