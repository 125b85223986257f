#pragma once

#include "core/store/fleet_file.h"

namespace remanence {

/// While it lives, changes reach the disk together, since to wait for it takes longer than a small import does. Each
/// keeps its own entry in the journal, and one that fails leaves the others alone. Other writers are locked out from
/// the first change on.
class ChangeBatch {
public:
    explicit ChangeBatch(FleetFile& fleet);
    /// Stores what it can, where `commit` was not reached.
    ~ChangeBatch();
    ChangeBatch(const ChangeBatch&) = delete;
    ChangeBatch& operator=(const ChangeBatch&) = delete;

    /// Stores the changes so far, or refuses and stores none of them. Later changes are stored singly.
    void commit();

private:
    const Database* m_database;
};

} // namespace remanence
