#pragma once

#include "core/base/progress.h"
#include "core/store/fleet_file.h"

namespace remanence {

// Copies of a fleet, and the way back from one.

/// The copy is of one moment, and appears whole or not at all. Refuses a path that exists.
void backUp(const FleetFile& fleet, const QString& copy);

/// Where a fleet's own backups are kept.
QString backupFolderOf(const QString& fleetPath);
/// The fleet whose folder of backups holds this file; empty for any other file.
QString fleetOfBackup(const QString& backup);
/// Copies the file as it is, in any format, into its folder of backups for good. Returns the copy's path.
QString keepInBackups(const QString& fleetPath, const QString& name);
/// Keeps the fleet as it is, if it was last changed on an earlier day. A failure gives a notice, and stops no work.
void rotateBackups(const FleetFile& fleet, Instant today);

/// Makes the fleet equal to a sound backup, which stays as it is. Returns where what the fleet held was put, if it
/// existed.
QString restore(const QString& fleetPath, const QString& backup, Instant today, Progress& progress);

} // namespace remanence
