#include "core/assets/transformer/stages.h"

#include "core/assets/transformer/transformer.h"

namespace remanence {

const ThermalRun& thermalOf(Assessment& asset) {
    return asset.once(+[](Assessment& unit) { return runThermalModel(unit.records(), unit.given()); });
}

const LimitCheck& limitsOf(Assessment& asset) {
    return asset.once(
        +[](Assessment& unit) { return compareWithLimits(unit.records(), thermalOf(unit), unit.given()); });
}

const CoolingCheck& coolingOf(Assessment& asset) {
    return asset.once(+[](Assessment& unit) { return watchCooling(unit.records(), thermalOf(unit), unit.given()); });
}

const Life& lifeOf(Assessment& asset) {
    return asset.once(+[](Assessment& unit) { return assessLife(unit.records(), thermalOf(unit), unit.given()); });
}

const Outlook& outlookOf(Assessment& asset) {
    return asset.once(
        +[](Assessment& unit) { return assessOutlook(unit.records(), thermalOf(unit), lifeOf(unit), unit.given()); });
}

} // namespace remanence
