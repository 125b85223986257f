#pragma once

#include "core/records/kinds.h"

#include <QHash>

namespace remanence::intake {

/// Finds the assets and sites of a fleet under the names that files give them.
class Directory {
public:
    Directory() = default;
    Directory(const Records& assets, const Records& sites);

    /// By id, else by alias, else by name, whatever the letter case. Empty where there is none, or more than one.
    [[nodiscard]] QString asset(const QString& name) const;
    [[nodiscard]] QString site(const QString& name) const;
    /// An asset, or else a site.
    [[nodiscard]] Owner owner(const QString& name) const;
    /// The same, for a name that is normalised already.
    [[nodiscard]] Owner ownerOfNormalised(const QString& name) const;

    /// Refuses an asset or a site that is not in the fleet; returns it under its own name.
    [[nodiscard]] Owner known(const Owner& owner) const;
    [[nodiscard]] QString unknownCause(const Owner& owner) const;

private:
    QStringList m_siteNames;
    QSet<QString> m_ids;
    QHash<QString, QString> m_assets;
    QHash<QString, QString> m_sites;
};

} // namespace remanence::intake
