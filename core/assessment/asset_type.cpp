#include "core/assessment/asset_type.h"

#include "core/assessment/proposals.h"

#include <deque>

namespace remanence {
namespace {

template <typename Item>
void append(std::vector<Item>& all, const std::vector<Item>& more) {
    all.insert(all.end(), more.begin(), more.end());
}

/// Two components may bring the same.
template <typename Item>
void unite(std::vector<Item>& all, const std::vector<Item>& more) {
    for (const Item& item : more) {
        if (std::ranges::find(all, item) == all.end()) {
            all.push_back(item);
        }
    }
}

AssetType assembled(const TypeName& name) {
    AssetType type = name.define();
    type.name = &name;
    Component& whole = type.whole;
    whole.shown = type.components.front().shown;
    for (const Component& component : type.components) {
        unite(type.checks, component.checks);
        unite(whole.nameplate, component.nameplate);
        unite(whole.kinds, component.kinds);
        unite(whole.observers, component.observers);
        unite(whole.topics, component.topics);
        append(whole.trends, component.trends);
        append(whole.studies, component.studies);
        addNewFields(whole.runSettings, component.runSettings);
        addNewFields(whole.whatIfs, component.whatIfs);
        if (component.loadSeries != nullptr) {
            whole.loadSeries = component.loadSeries;
        }
    }
    return type;
}

} // namespace

bool AssetType::has(const QString& component) const {
    return std::ranges::any_of(components, [&component](const Component& each) { return component == each.key; });
}

bool AssetType::has(const Field& field) const {
    return field.set == FieldSet::Common || std::ranges::count(whole.nameplate, field.set) > 0;
}

const std::vector<const AssetType*>& assetTypes() {
    static std::deque<AssetType> kept;
    static const auto types = [] {
        std::vector<const AssetType*> all;
        for (const TypeName* name : TypeName::all()) {
            all.push_back(&kept.emplace_back(assembled(*name)));
        }
        return all;
    }();
    return types;
}

const AssetType* findAssetType(const QString& key) {
    const auto found =
        std::ranges::find_if(assetTypes(), [&key](const AssetType* type) { return key == type->name->key; });
    return found == assetTypes().end() ? nullptr : *found;
}

bool hasComponent(const Record& asset, Key component) {
    const AssetType* type = findAssetType(asset.text(key::type));
    return type != nullptr && type->has(component);
}

Records assetsWith(const FleetFile& fleet, Key component, const Record& matching) {
    Records assets = fleet.records(assetKind(), matching);
    std::erase_if(assets, [component](const Record& asset) { return !hasComponent(asset, component); });
    return assets;
}

bool failsItsParent(const Record& part, const Record& parent) {
    const AssetType* type = findAssetType(part.text(key::type));
    return type != nullptr && type->failsItsParent && hasComponent(parent, component::mainTank);
}

bool isReplacement(const QString& action, const Record& asset) {
    if (action == takeOut.key) {
        const AssetType* type = findAssetType(asset.text(key::type));
        return type != nullptr && type->isScrappedWhenTakenOut;
    }
    const QString words = normalised(action);
    return words == "replacement" || std::ranges::any_of(assetTypes(), [&words](const AssetType* type) {
               return words == normalised(type->replacement->key);
           });
}

} // namespace remanence
