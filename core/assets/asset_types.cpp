#include "core/assets/asset_types.h"

#include "core/assessment/proposals.h"
#include "core/assets/breaker/breaker.h"
#include "core/assets/checks/shared_checks.h"
#include "core/assets/condenser/condenser.h"
#include "core/assets/plain/plain_types.h"
#include "core/assets/tap_changer/tap_changer.h"
#include "core/assets/transformer/transformer.h"

namespace remanence {

const std::vector<const AssetType*>& assetTypes() {
    static const std::vector types{
        &transformerType(),
        &breakerType(),
        &currentTransformerType(),
        &bushingType(),
        &tapChangerType(),
        &reactorType(),
        &voltageTransformerType(),
        &arresterType(),
        &disconnectorType(),
        &batteryType(),
        &otherType(),
    };
    return types;
}

const AssetType* findAssetType(const QString& key) {
    const auto found =
        std::ranges::find_if(assetTypes(), [&key](const AssetType* type) { return key == type->name->key; });
    return found == assetTypes().end() ? nullptr : *found;
}

bool failsItsParent(const Record& part, const Record& parent) {
    const AssetType* type = findAssetType(part.text(key::type));
    const AssetType* whole = findAssetType(parent.text(key::type));
    return type != nullptr && whole != nullptr && type->failsItsParent &&
           std::ranges::count(whole->checks, &checkParts) > 0;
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
