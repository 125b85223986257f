#pragma once

#include "core/base/progress.h"
#include "core/store/fleet_file.h"

namespace remanence {

/// Says what was verified. Refuses a damaged file with `Damage`, and names all that is damaged in it.
QString checkFleet(const FleetFile& fleet, Progress& progress);

/// A sentence for each damaged part.
QStringList findDamage(const FleetFile& fleet, Progress& progress);

/// For a daily run. It verifies the next seventh of the file, more where days were missed, and again each that was
/// damaged last time. What it finds is a notice, and stops no work.
void verifyDailyShare(FleetFile& fleet, Instant today, Progress& progress);

/// The tables whose rows hold a block of the fleet's data.
const QStringList& blockTables();
/// Of one of those. The row's other columns must be sound.
bool hasSoundBlock(const QString& table, const QVariantMap& row);
QString damagedBlockSentence(const QString& path, const QString& table, const QVariantMap& row);

} // namespace remanence
