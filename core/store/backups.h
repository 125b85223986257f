#pragma once

#include "core/base/progress.h"
#include "core/store/fleet_file.h"

#include <QDateTime>

namespace remanence {

// Copies of a fleet, and the way back from one.

enum class History { Keep, Drop };

/// The copy is of one moment, is verified, and appears whole or not at all. Refuses a path that exists, and a fleet
/// that is damaged.
void backUp(const FleetFile& fleet, const QString& copy, Progress& progress, History history = History::Keep);

/// Where a fleet's own backups are kept.
QString backupFolderOf(const QString& fleetPath);
/// The fleet whose folder of backups holds this file; empty for any other file.
QString fleetOfBackup(const QString& backup);
/// Copies the file as it is, in any format, into its folder of backups for good. Returns the copy's path.
QString keepInBackups(const Database& fleet, const QString& name);
/// The fleet's own backups, the one written last first.
QStringList backupsOf(const QString& fleetPath);
/// Also where another tool has switched the file to a write-ahead log.
QDateTime lastWritten(const QString& fleetPath);
/// Keeps the fleet as it is, if it was last changed on another day. An old backup goes only once the new one has proved
/// sound. A failure gives a notice, and stops no work.
void rotateBackups(const FleetFile& fleet, Instant now);

/// Makes the fleet equal to a sound backup, which stays as it is. Returns where what the fleet held was put, if it
/// existed.
QString restore(const QString& fleetPath, const QString& backup, Instant today, Progress& progress);

} // namespace remanence
