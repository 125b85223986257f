#include "core/assets/oil/oil.h"

#include "core/assets/oil/oil_quality.h"

namespace remanence {

const Part diverter{{choice::overhaul, choice::chamberOverhaul}};

diagnostics::Fluid fluidOf(const Record& nameplate) {
    using diagnostics::Fluid;
    // It is a heavy mineral oil.
    if (nameplate.text(key::fluid) == choice::hydrocarbon) {
        return Fluid::Mineral;
    }
    return findChosen<Fluid>(assetKind().field(key::fluid).choices, nameplate.text(key::fluid))
        .value_or(Fluid::Mineral);
}

bool arcsInOil(const Assessment& asset) {
    return asset.type().has(component::tapChanger) && asset.given().text(key::medium) != choice::vacuum;
}

Component oilComponent() {
    return {.key = component::oil,
            .checks = {checkOil},
            .judges = {{method::oilQuality, {Against::Level}}, {method::sulphur}, {method::gases}},
            .nameplate = {FieldSet::Fluid},
            .kinds = {&oilKind()},
            .studies = {{oilQualityStudy, [](Assessment& asset) { return !oilQualityOf(asset).properties.empty(); }}}};
}

} // namespace remanence
