#pragma once

#include "core/actions/import.h"
#include "core/intake/documents/comtrade.h"

namespace remanence {

// Imports of files that are kept as they came. Each is one change, and returns what it read as sentences.

bool isRecordingPath(const QString& path);
/// A `.cfg` or a `.dat` stands for the pair, whatever the letter case of their endings.
QStringList importRecordings(FleetFile& fleet, const QString& incident, const QStringList& paths, OnConflict onConflict,
                             const Stamp& stamp);
/// Of a `.cfg` or a `.cff`.
intake::RecordingConfiguration recordingConfigurationAt(const QString& path);
/// A fleet has one network. Another case takes its place only where `onConflict` says so.
QStringList importNetwork(FleetFile& fleet, const intake::Source& source, OnConflict onConflict, const Stamp& stamp);
QString storeRecording(Change& change, const QString& incident, const QString& name, const RecordingFiles& files,
                       OnConflict onConflict);

} // namespace remanence
