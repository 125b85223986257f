#pragma once

#include "core/records/reason.h"

#include <QHash>

namespace remanence {

/// What people call the assets, which records know only by id. Cheap to copy.
class AssetNames {
public:
    AssetNames() = default;
    explicit AssetNames(const Records& assets);

    /// The id, where the asset has no name or is not in the fleet.
    [[nodiscard]] QString nameOf(const QString& id) const;

    [[nodiscard]] QString siteOf(const QString& id) const { return m_assets.value(id).site; }

    /// As `assetTitle`.
    [[nodiscard]] QString titleOf(const QString& id) const;
    /// With titles in place of the ids that it lists.
    [[nodiscard]] Reason named(Reason reason) const;

    [[nodiscard]] bool hasNames() const { return m_hasNames; }

    [[nodiscard]] bool hasSites() const { return m_hasSites; }

private:
    struct Entry {
        QString name;
        QString site;
    };

    QHash<QString, Entry> m_assets;
    bool m_hasNames = false;
    bool m_hasSites = false;
};

/// "Harbour T2": its name, with its site where the name does not say that. Without a name, its id.
QString assetTitle(const Record& asset);

} // namespace remanence
