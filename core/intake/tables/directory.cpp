#include "core/intake/tables/directory.h"

#include "core/base/refusal.h"
#include "core/records/test_fields.h"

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

QString withoutLeadingZeros(QString name) {
    static const QRegularExpression zeros(R"(^0+(?=\d+$))");
    return name.remove(zeros);
}

/// How many of a name's words are left over; empty where a word of the tag is none of them, nor starts one.
std::optional<qsizetype> wordsLeftOver(const QStringList& tag, const QString& name) {
    QStringList words = normalised(name).split(' ');
    words.removeDuplicates();
    for (const QString& wanted : tag) {
        const bool mayBeShort =
            wanted.size() >= 3 && std::ranges::all_of(wanted, [](QChar letter) { return letter.isLetter(); });
        if (words.removeIf(
                [&](const QString& word) { return mayBeShort ? word.startsWith(wanted) : word == wanted; }) == 0) {
            return std::nullopt;
        }
    }
    return words.size();
}

} // namespace

Directory::Directory(const Records& assets, const Records& sites, const Records& limits) {
    static const QRegularExpression aliasSeparator("[;|,\n]");
    QHash<QString, QString> byName;
    QHash<QString, QString> byAlias;
    QHash<QString, QString> byId;
    for (const Record& asset : assets) {
        const QString id = asset.text("id");
        m_nameplates[id] = asset;
        enter(byName, asset.text(key::name), id);
        enter(m_assets, asset.text(key::serial), id);
        enter(m_assets, asset.text(key::functionalLocation), id);
        // SAP pads its numbers with zeros, and a spreadsheet takes them off.
        enter(m_assets, withoutLeadingZeros(id), id);
        if (const QString site = normalised(asset.text(key::site)); !site.isEmpty()) {
            const QString name = normalised(asset.text(key::name));
            enter(m_atSites, name.startsWith(site + ' ') ? name : site + ' ' + name, id);
        }
        enter(byId, id, id);
        for (const QString& alias : asset.text("aliases").split(aliasSeparator)) {
            enter(byAlias, alias, id);
        }
    }
    m_assets.insert(byName);
    m_assets.insert(byAlias);
    for (const Record& limit : limits) {
        const QString quantity = limit.text(key::quantity);
        const bool isKnown = findField(testQuantities(), quantity) != nullptr ||
                             findField(oilKind().fields, quantity) != nullptr ||
                             findField(testKind().fields, quantity) != nullptr;
        if (!isKnown && (limit.has(key::watch) || limit.has(key::alarm) || limit.has(key::unit))) {
            addNewFields(m_ownQuantities, {Field::number(quantity, quantity, limit.text(key::unit))});
        }
    }
    m_assets.insert(byId);
    for (const Record& site : sites) {
        if (site.has(key::name) && !m_siteNames.contains(site.text(key::name))) {
            m_siteNames << site.text(key::name);
        }
        enter(m_sites, site.text("name"), site.text("name"));
    }
}

QString Directory::asset(const QString& name) const {
    if (m_nameplates.contains(name)) {
        return name;
    }
    const auto found = m_assets.constFind(normalised(name));
    return found != m_assets.constEnd() ? *found : m_assets.value(normalised(withoutLeadingZeros(name)));
}

QString Directory::assetAt(const QString& site, const QString& name) const {
    const QString anywhere = asset(name);
    if (site.isEmpty() || (!anywhere.isEmpty() && nameplate(anywhere).text(key::site) == site)) {
        return anywhere;
    }
    const QString there = m_atSites.value(normalised(site + ' ' + name), asset(site + ' ' + name));
    return there.isEmpty() ? anywhere : there;
}

const Record& Directory::nameplate(const QString& id) const {
    static const Record none;
    const auto found = m_nameplates.find(id);
    return found == m_nameplates.end() ? none : found->second;
}

Owner Directory::likelyOwner(const QStringList& words) const {
    QStringList sites = m_siteNames;
    sites.removeIf([&words](const QString& site) { return !wordsLeftOver(words, site); });
    if (!sites.isEmpty()) {
        return sites.size() == 1 ? Owner::site(sites.front()) : Owner();
    }
    std::multimap<qsizetype, const Record*> fitting;
    for (const auto& [id, asset] : m_nameplates) {
        const QString name = asset.text(key::site) + ' ' + (asset.has(key::name) ? asset.text(key::name) : id);
        if (const auto left = wordsLeftOver(words, name)) {
            fitting.emplace(*left, &asset);
        }
    }
    const auto isElsewhere = [&fitting](const auto& each) {
        return (*each.second)[key::site] != (*fitting.begin()->second)[key::site];
    };
    if (fitting.empty() || fitting.count(fitting.begin()->first) > 1 || std::ranges::any_of(fitting, isElsewhere)) {
        return {};
    }
    return Owner::asset(fitting.begin()->second->text(key::id));
}

QString Directory::site(const QString& name) const {
    return m_siteNames.contains(name) ? name : m_sites.value(normalised(name));
}

Owner Directory::owner(const QString& name) const {
    return m_nameplates.contains(name) ? Owner::asset(name) : ownerOfNormalised(normalised(name));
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
