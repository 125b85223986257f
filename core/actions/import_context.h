#pragma once

#include "core/actions/profiles.h"

namespace remanence {

/// What imports look up, kept from one file to the next, so that a file's cost does not grow with the fleet: the
/// register, the profiles, and the workbook that is being read.
class ImportContext {
public:
    explicit ImportContext(const FleetFile& fleet, const std::shared_ptr<const PendingRecords>& pending = {});

    [[nodiscard]] const FleetFile& fleet() const { return *m_fleet; }

    /// Forgets what it knows if the fleet has changed behind its back. That ends the references that it gave.
    void refresh();
    /// With the pending records.
    const intake::Directory& directory();
    Profiles& profiles();
    std::shared_ptr<intake::SourceTables> tablesOf(const intake::Source& source);

    [[nodiscard]] std::shared_ptr<const PendingRecords> pending() const { return m_pending; }

    /// Takes a preview's records as if they were stored.
    void addPending(const Kind& kind, const Records& records);
    /// To be called after each change of one's own, with the records that it stored if they are assets.
    void noteChange(const Kind& kind, const Records& records = {});

private:
    void putPendingAssets(const Records& assets);

    const FleetFile* m_fleet;
    qint64 m_revision;
    std::shared_ptr<PendingRecords> m_pending;
    std::optional<intake::Directory> m_directory;
    /// What the directory has yet to read again.
    Records m_changedAssets;
    bool m_limitsChanged = true;
    std::optional<Profiles> m_profiles;
    std::shared_ptr<intake::SourceTables> m_tables;
};

} // namespace remanence
