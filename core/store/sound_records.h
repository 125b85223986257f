#pragma once

#include "core/store/damage.h"
#include "core/store/fleet_file.h"

namespace remanence {

// Reading a damaged table asset by asset, so that damage stays with its asset.

/// What `columns` and `values` match among the rows of the sound assets, for a read that `refusal` has stopped. The
/// rest is refused, unless the fleet's `DamageWatch` leaves it out. So is a table that is not kept by asset or design.
Records soundRecords(const FleetFile& fleet, const Kind& kind, const QStringList& columns, const Record& values,
                     const Damage& refusal);

/// On this connection, since another last wrote.
bool hasMetDamagedRows(const FleetFile& fleet);

/// A stand-in keeps the place of an asset whose nameplate is damaged, under its names. Nothing may be judged by it.
Record standInFor(const Record& asset);
bool isStandIn(const Record& asset);

/// While it lives, a row may be stored for an asset that the damaged register has lost. Not within a transaction.
class UncheckedReferences {
public:
    explicit UncheckedReferences(const FleetFile& fleet);
    ~UncheckedReferences();
    UncheckedReferences(const UncheckedReferences&) = delete;
    UncheckedReferences& operator=(const UncheckedReferences&) = delete;

private:
    const Database* m_database;
};

} // namespace remanence
