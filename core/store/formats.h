#pragma once

#include "core/store/database.h"
#include "core/store/fleet_file.h"

namespace remanence {

// The fleet file's formats. Each is one step of SQL in migrations/, and a new file takes every step.

int latestFormat();
/// Refuses a file that is no fleet, that is cut short, or that a later version wrote.
int formatOf(const Database& database);

/// Makes an empty database a fleet.
void createSchema(const Database& database);

/// Of a copy that nobody else uses.
void migrateCopy(const Database& database);

/// A connection to a fleet in the latest format.
struct OpenedFleet {
    /// Holds the copy that is read in place of an older file that was not migrated.
    std::shared_ptr<const void> copy;
    std::unique_ptr<Database> database;
    /// Empty where the connection is to the file itself.
    QString whyUnchangeable;
};

/// An older file is backed up and then migrated. Where either cannot be done, a temporary copy is migrated.
OpenedFleet openFleet(const QString& path, OlderFormat older);

} // namespace remanence
