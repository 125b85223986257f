#pragma once

#include "core/store/mend.h"
#include "core/store/mend_sources.h"

namespace remanence {

/// In a fleet whose rows are sound, within a transaction. Returns a sentence for each block that it has mended, wholly
/// or in part, or has given up. `name` is the fleet's, for those.
QStringList mendBlocks(const FleetFile& fleet, const QString& name, const MendRequest& request, MendSources& backups,
                       Progress& progress);

} // namespace remanence
