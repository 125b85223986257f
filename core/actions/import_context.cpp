#include "core/actions/import_context.h"

#include "core/store/damage_watch.h"

namespace remanence {

ImportContext::ImportContext(const FleetFile& fleet, const std::shared_ptr<const PendingRecords>& pending)
    : m_fleet(&fleet), m_revision(fleet.revision()),
      m_pending(std::make_shared<PendingRecords>(pending ? *pending : PendingRecords())) {}

void ImportContext::refresh() {
    if (const qint64 revision = m_fleet->revision(); revision != m_revision) {
        m_revision = revision;
        m_directory.reset();
        m_profiles.reset();
    }
}

const intake::Directory& ImportContext::directory() {
    if (!m_directory) {
        const DamageWatch watch(*m_fleet, DamagedRows::LeaveOut);
        m_directory.emplace(m_fleet->records(assetKind()), m_fleet->records(siteKind()));
        putPendingAssets((*m_pending)[&assetKind()]);
        m_changedAssets.clear();
        m_limitsChanged = true;
    }
    for (const Record& changed : m_changedAssets) {
        if (const auto stored = m_fleet->find(assetKind(), changed)) {
            m_directory->putAsset(*stored);
            m_directory->addSite(stored->text(key::site));
        }
    }
    m_changedAssets.clear();
    if (m_limitsChanged) {
        Records limits = m_fleet->records(limitKind());
        std::ranges::copy((*m_pending)[&limitKind()], std::back_inserter(limits));
        m_directory->setLimits(limits);
        m_limitsChanged = false;
    }
    return *m_directory;
}

void ImportContext::putPendingAssets(const Records& assets) {
    if (!m_directory) {
        return;
    }
    for (const Record& asset : assets) {
        m_directory->putAsset(m_directory->nameplate(asset.text(key::id)).overlaidWith(asset));
        m_directory->addSite(asset.text(key::site));
    }
}

Profiles& ImportContext::profiles() {
    if (!m_profiles) {
        m_profiles.emplace(*m_fleet);
    }
    return *m_profiles;
}

std::shared_ptr<intake::SourceTables> ImportContext::tablesOf(const intake::Source& source) {
    const bool isOpen = m_tables && m_tables->source().name == source.name && m_tables->source().path == source.path &&
                        m_tables->source().bytes.constData() == source.bytes.constData();
    if (!isOpen) {
        m_tables = std::make_shared<intake::SourceTables>(source);
    }
    return m_tables;
}

void ImportContext::addPending(const Kind& kind, const Records& records) {
    std::ranges::copy(records, std::back_inserter((*m_pending)[&kind]));
    if (&kind == &assetKind()) {
        putPendingAssets(records);
    }
    m_limitsChanged = m_limitsChanged || &kind == &limitKind();
}

void ImportContext::noteChange(const Kind& kind, const Records& records) {
    ++m_revision;
    if (&kind == &assetKind()) {
        std::ranges::copy(records, std::back_inserter(m_changedAssets));
    }
    m_limitsChanged = m_limitsChanged || &kind == &limitKind();
}

} // namespace remanence
