#pragma once

#include "core/base/refusal.h"
#include "core/store/fleet_file.h"

namespace remanence {

/// The backups that a mending draws on. Each is opened when it is first needed. None need be sound as a whole, since
/// whatever is taken from it must fit a checksum.
class MendSources {
public:
    explicit MendSources(QStringList paths) : m_paths(std::move(paths)) {}

    /// Until `take` gives true. A backup that refuses is passed over.
    bool tryEach(const std::function<bool(const FleetFile&)>& take) {
        for (const QString& path : m_paths) {
            try {
                if (const FleetFile* backup = opened(path); backup != nullptr && take(*backup)) {
                    return true;
                }
            } catch (const Refusal& refusal) {
                qInfo("%s", refusal.what());
            }
        }
        return false;
    }

private:
    const FleetFile* opened(const QString& path) {
        const auto [entry, isNew] = m_opened.try_emplace(path);
        if (isNew) {
            entry->second = std::make_unique<FleetFile>(path, OlderFormat::LeaveUntouched);
        }
        return entry->second.get();
    }

    QStringList m_paths;
    std::map<QString, std::unique_ptr<FleetFile>> m_opened;
};

} // namespace remanence
