#include "core/intake/tables/directory.h"

#include "core/base/refusal.h"
#include "core/records/quantities.h"

#include <QRegularExpression>

namespace remanence::intake {
namespace {

QString withoutLeadingZeros(QString name) {
    static const QRegularExpression zeros(R"(^0+(?=\d+$))");
    return name.startsWith('0') ? name.remove(zeros) : name;
}

} // namespace

Directory::Directory(const Records& assets, const Records& sites, const Records& limits) {
    for (const Record& asset : assets) {
        putAsset(asset);
    }
    for (const Record& site : sites) {
        addSite(site.text(key::name));
    }
    setLimits(limits);
}

std::vector<std::pair<NameIndex*, QString>> Directory::namesOf(const Record& asset) {
    static const QRegularExpression aliasSeparator("[;|,\n]");
    const QString id = asset.text(key::id);
    const QString name = normalised(asset.text(key::name));
    std::vector<std::pair<NameIndex*, QString>> names{
        {&m_assets[ById], normalised(id)},
        {&m_assets[ByName], name},
        {&m_assets[ByNumber], normalised(asset.text(key::serial))},
        {&m_assets[ByNumber], normalised(asset.text(key::functionalLocation))}};
    // SAP pads its numbers with zeros, and a spreadsheet takes them off.
    if (const QString number = withoutLeadingZeros(id); number != id) {
        names.emplace_back(&m_assets[ByNumber], number);
    }
    if (const QString site = normalised(asset.text(key::site)); !site.isEmpty()) {
        names.emplace_back(&m_atSites, name.startsWith(site + ' ') ? name : (site + ' ' + name).trimmed());
    }
    if (asset.has("aliases")) {
        for (const QString& alias : asset.text("aliases").split(aliasSeparator)) {
            names.emplace_back(&m_assets[ByAlias], normalised(alias));
        }
    }
    return names;
}

void Directory::putAsset(const Record& asset) {
    const QString id = asset.text(key::id);
    Record& nameplate = m_nameplates[id];
    if (!nameplate.empty()) {
        for (const auto& [index, name] : namesOf(nameplate)) {
            index->remove(name, id);
        }
    }
    nameplate = asset;
    for (const auto& [index, name] : namesOf(asset)) {
        index->add(name, id);
    }
    m_assetWords.reset();
}

void Directory::addSite(const QString& name) {
    if (!name.isEmpty() && !m_siteNames.contains(name)) {
        m_siteNames << name;
        m_sites.add(normalised(name), name);
        m_siteWords.reset();
    }
}

void Directory::setLimits(const Records& limits) {
    m_ownQuantities.clear();
    for (const Record& limit : limits) {
        const QString quantity = limit.text(key::quantity);
        const bool isKnown = findQuantity(quantity) != nullptr || findField(oilKind().fields, quantity) != nullptr ||
                             findField(testKind().fields, quantity) != nullptr;
        if (!isKnown && (limit.has(key::watch) || limit.has(key::alarm) || limit.has(key::unit))) {
            addNewFields(m_ownQuantities, {Field::number(quantity, quantity, limit.text(key::unit))});
        }
    }
}

const NameIndex* Directory::indexWith(const QString& name) const {
    for (const NameIndex& index : m_assets) {
        if (index.contains(name)) {
            return &index;
        }
    }
    return nullptr;
}

QString Directory::asset(const QString& name) const {
    if (m_nameplates.contains(name)) {
        return name;
    }
    QString plain = normalised(name);
    if (name.startsWith('0') && indexWith(plain) == nullptr) {
        plain = normalised(withoutLeadingZeros(name));
    }
    const NameIndex* index = indexWith(plain);
    return index == nullptr ? QString() : index->bearerOf(plain);
}

QString Directory::assetAt(const QString& site, const QString& name) const {
    const QString anywhere = asset(name);
    if (site.isEmpty() || (!anywhere.isEmpty() && nameplate(anywhere).text(key::site) == site)) {
        return anywhere;
    }
    const QString both = normalised(site + ' ' + name);
    const QString there = m_atSites.contains(both) ? m_atSites.bearerOf(both) : asset(site + ' ' + name);
    return there.isEmpty() ? anywhere : there;
}

const Record& Directory::nameplate(const QString& id) const {
    static const Record none;
    const auto found = m_nameplates.find(id);
    return found == m_nameplates.end() ? none : found->second;
}

Owner Directory::likelyOwner(const QStringList& words) const {
    if (!m_siteWords) {
        m_siteWords.emplace();
        for (const QString& site : m_siteNames) {
            m_siteWords->add(site, site);
        }
    }
    if (const auto sites = m_siteWords->bearersFitting(words); !sites.empty()) {
        return sites.size() == 1 ? Owner::site(sites.begin()->second) : Owner();
    }
    if (!m_assetWords) {
        m_assetWords.emplace();
        for (const auto& [id, asset] : m_nameplates) {
            m_assetWords->add(asset.text(key::site) + ' ' + (asset.has(key::name) ? asset.text(key::name) : id), id);
        }
    }
    const auto fitting = m_assetWords->bearersFitting(words);
    const auto isElsewhere = [&](const auto& each) {
        return nameplate(each.second)[key::site] != nameplate(fitting.begin()->second)[key::site];
    };
    if (fitting.empty() || fitting.count(fitting.begin()->first) > 1 || std::ranges::any_of(fitting, isElsewhere)) {
        return {};
    }
    return Owner::asset(fitting.begin()->second);
}

QString Directory::site(const QString& name) const {
    return m_siteNames.contains(name) ? name : m_sites.bearerOf(normalised(name));
}

Owner Directory::owner(const QString& name) const {
    return m_nameplates.contains(name) ? Owner::asset(name) : ownerOfNormalised(normalised(name));
}

Owner Directory::ownerOfNormalised(const QString& name) const {
    const NameIndex* index = indexWith(name);
    if (const QString id = index == nullptr ? QString() : index->bearerOf(name); !id.isEmpty()) {
        return Owner::asset(id);
    }
    const QString siteName = m_sites.bearerOf(name);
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
    return indexWith(normalised(owner.name)) != nullptr
               ? fill(Text::tr("more than one asset is called “%1”; use its id"), name)
               : fill(Text::tr("there is no asset “%1” in the fleet; add it, or give an asset that alias"), name);
}

} // namespace remanence::intake
