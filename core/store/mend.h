#pragma once

#include "core/base/progress.h"
#include "core/store/change.h"

namespace remanence {

struct MendRequest {
    /// Puts rows back as they were stored, where a backup has them. Blocks are mended in any case.
    bool mendsRows = true;
    /// Takes the other rows as they stand, and gives up the blocks that cannot be mended.
    bool acceptsRest = false;
    /// Otherwise the fleet's own.
    QStringList backups;
};

/// Builds the file anew from all that is sound in it and what its backups hold of the rest, so that no later change is
/// lost. The file as it was is kept among the backups. Returns what was done; damaged blocks may remain. Refuses, with
/// nothing changed, where rows are left that are neither mended nor accepted.
QStringList mendFleet(const QString& path, const MendRequest& request, const Stamp& stamp, Progress& progress);

} // namespace remanence
