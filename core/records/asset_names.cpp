#include "core/records/asset_names.h"

#include "core/base/text.h"
#include "core/records/keys.h"

#include <QRegularExpression>

namespace remanence {
namespace {

QString title(const QString& name, const QString& site) {
    return name.contains(site.section(' ', 0, 0), Qt::CaseInsensitive) ? name : site + ' ' + name;
}

} // namespace

AssetNames::AssetNames(const Records& assets) {
    for (const Record& asset : assets) {
        m_assets.insert(asset.text(key::id), {asset.text(key::name), asset.text(key::site)});
        m_hasNames = m_hasNames || asset.has(key::name);
        m_hasSites = m_hasSites || asset.has(key::site);
    }
    // Registers call the part of each transformer at a site by one name, such as "OLTC".
    QHash<QString, int> bearers;
    for (const Record& asset : assets) {
        if (Entry& entry = m_assets[asset.text(key::id)]; entry.site.isEmpty()) {
            entry.site = m_assets.value(asset.text(key::parent)).site;
        }
        ++bearers[titleOf(asset.text(key::id))];
    }
    for (const Record& asset : assets) {
        if (const QString id = asset.text(key::id); asset.has(key::parent) && bearers[titleOf(id)] > 1) {
            m_assets[id].name = nameOf(asset.text(key::parent)) + ' ' + asset.text(key::name);
        }
    }
}

QString AssetNames::nameOf(const QString& id) const {
    const QString name = m_assets.value(id).name;
    return name.isEmpty() ? id : name;
}

QString AssetNames::titleOf(const QString& id) const {
    const Entry entry = m_assets.value(id);
    return entry.name.isEmpty() ? id : title(entry.name, entry.site);
}

Reason AssetNames::named(Reason reason) const {
    static const QRegularExpression restOfList(R"( \(\+\d+\)$)");
    for (const auto& [name, value] : Record(reason.arguments)) {
        const QString text = valueAs<QString>(value).value_or(QString());
        if (name == "part") {
            reason.arguments.set(name, titleOf(text));
        } else if (name == "assets") {
            const QString rest = restOfList.match(text).captured();
            QStringList assets = text.chopped(rest.size()).split(", ");
            std::ranges::transform(assets, assets.begin(), [this](const QString& id) { return titleOf(id); });
            reason.arguments.set(name, assets.join(", ") + rest);
        } else if (name == key::leading || name.endsWith("_reason")) {
            reason.arguments.set(name, named(Reason::decode(text)).encode());
        }
    }
    return reason;
}

QString assetTitle(const Record& asset) {
    return asset.has(key::name) ? title(asset.text(key::name), asset.text(key::site)) : asset.text(key::id);
}

} // namespace remanence
