#pragma once

#include "core/records/progress.h"
#include "core/store/fleet_file.h"

namespace remanence {

/// Says what was verified. Refuses a damaged file, and names all that is damaged in it.
QString checkFleet(const FleetFile& fleet, Progress& progress);

/// The copy is of one moment, and appears whole or not at all. Refuses a path that exists.
void backUp(const FleetFile& fleet, const QString& copy);
/// Where a fleet's rotating backups are kept.
QString backupFolderOf(const QString& fleetPath);
/// The fleet whose folder of backups holds this file; empty for any other file.
QString fleetOfBackup(const QString& backup);
/// Keeps the fleet as it is, if it was last changed on an earlier day. A failure is logged, and stops no work.
void rotateBackups(const FleetFile& fleet, Instant today);

/// Makes the fleet equal to a sound backup. Returns where what it held was put, if it existed.
QString restore(const QString& fleetPath, const QString& backup, Instant today, Progress& progress);

} // namespace remanence
