#pragma once

#include "core/actions/summaries.h"
#include "core/findings/findings.h"
#include "core/store/change.h"

namespace remanence {

/// Adds a record, or changes the one that a form showed as `original`. Refuses if that has changed since.
/// Returns the record as stored.
Record saveRecord(FleetFile& fleet, const Kind& kind, const Record& edited, const std::optional<Record>& original,
                  const Stamp& stamp);

void removeRecord(FleetFile& fleet, const Kind& kind, const Record& record, const Stamp& stamp);

/// Retires an asset on the day its successor was commissioned, and adds that. The old one keeps its history.
void replaceAsset(FleetFile& fleet, const Record& old, const Record& successor, const Stamp& stamp);

/// `logo` is given as the path of an image. `summary` words the journal's entry.
void changeSettings(FleetFile& fleet, const Record& values, const QStringList& cleared, const Stamp& stamp,
                    const Wording& summary = summaries::settings);

/// Takes fitted values over into an asset's nameplate, or into the fleet's settings.
void adopt(FleetFile& fleet, const QString& asset, const Adoption& adoption, const Stamp& stamp);

/// Takes back the named change, or else the latest import or edit. Returns its entry.
JournalEntry undoChange(FleetFile& fleet, std::optional<qint64> id, const Stamp& stamp);

/// The stored record, provided that the fields a planner can edit are as they were in `original`.
Record unchangedSince(const FleetFile& fleet, const Kind& kind, const Record& original);
/// Unless it is empty.
void refuseFault(const QString& fault);
/// Why a record cannot be stored; empty where it can.
QString faultOf(const Kind& kind, const Record& record);

/// The one way in for a planner's record, from a form or a file. It completes a recommendation and keeps its history.
Record storeRecord(Change& change, const Kind& kind, Record record);

/// Gives a new recommendation its id, stores it, and enters `event` in its history unless that is empty.
Record storeRecommendation(Change& change, Record work, const QString& event);

} // namespace remanence
