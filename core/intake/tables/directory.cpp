#include "core/intake/tables/directory.h"

#include "core/base/refusal.h"

#include <QRegularExpression>

namespace remanence::intake {
namespace {

/// A name that stands for two things stands for neither.
void enter(QHash<QString, QString>& index, const QString& name, const QString& target) {
    const QString key = normalised(name);
    if (!key.isEmpty()) {
        index[key] = index.value(key, target) == target ? target : QString();
    }
}

} // namespace

Directory::Directory(const Records& assets, const Records& sites) {
    static const QRegularExpression aliasSeparator("[;|,\n]");
    QHash<QString, QString> byAlias;
    QHash<QString, QString> byId;
    for (const Record& asset : assets) {
        const QString id = asset.text("id");
        m_ids.insert(id);
        enter(m_assets, asset.text("name"), id);
        enter(byId, id, id);
        for (const QString& alias : asset.text("aliases").split(aliasSeparator)) {
            enter(byAlias, alias, id);
        }
    }
    m_assets.insert(byAlias);
    m_assets.insert(byId);
    for (const Record& site : sites) {
        m_siteNames << site.text("name");
        enter(m_sites, site.text("name"), site.text("name"));
    }
}

QString Directory::asset(const QString& name) const {
    return m_ids.contains(name) ? name : m_assets.value(normalised(name));
}

QString Directory::site(const QString& name) const {
    return m_siteNames.contains(name) ? name : m_sites.value(normalised(name));
}

Owner Directory::owner(const QString& name) const {
    return m_ids.contains(name) ? Owner::asset(name) : ownerOfNormalised(normalised(name));
}

Owner Directory::ownerOfNormalised(const QString& name) const {
    if (const QString id = m_assets.value(name); !id.isEmpty()) {
        return Owner::asset(id);
    }
    const QString siteName = m_sites.value(name);
    return siteName.isEmpty() ? Owner() : Owner::site(siteName);
}

Owner Directory::known(const Owner& owner) const {
    if (owner.name.isEmpty()) {
        return {};
    }
    const Owner found = owner.link == Link::None
                            ? this->owner(owner.name)
                            : Owner{owner.link, owner.link == Link::Site ? site(owner.name) : asset(owner.name)};
    if (found.name.isEmpty()) {
        throw Refusal(upperFirst(unknownCause(owner)) + '.');
    }
    return found;
}

QString Directory::unknownCause(const Owner& owner) const {
    const QString name = shortened(owner.name);
    if (owner.link == Link::Site) {
        return fill(Text::tr("there is no site “%1” in the fleet; a site comes with the first asset that names it"),
                    name);
    }
    return m_assets.contains(normalised(owner.name))
               ? fill(Text::tr("more than one asset is called “%1”; use its id"), name)
               : fill(Text::tr("there is no asset “%1” in the fleet; add it, or give an asset that alias"), name);
}

} // namespace remanence::intake
