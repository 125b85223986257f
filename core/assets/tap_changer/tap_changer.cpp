#include "core/assets/tap_changer/tap_changer.h"

#include "core/assessment/proposals.h"
#include "core/assets/checks/shared_checks.h"
#include "core/assets/plain/plain_types.h"
#include "core/assets/transformer/studies/studies.h"

namespace remanence {

namespace {

const TypeName name{.key = "tap-changer",
                    .label = QT_TRANSLATE_NOOP("Text", "Tap changer"),
                    .synonyms = "oltc|ltc|on load tap changer|load tap changer|comutator de ploturi|рпн|تپ چنجر"};

} // namespace

const Part diverter{{choice::overhaul, choice::chamberOverhaul}};

bool arcsInOil(const Assessment& asset) {
    return asset.type().isTapChanger && asset.given().text(key::medium) != choice::vacuum;
}

const AssetType& tapChangerType() {
    static const AssetType type = withCommonParts(
        {.name = &name,
         .checks = {checkTapChangerGases, checkTapChangerDuty, checkTrips, checkPlainAge},
         .nameplate = {FieldSet::Switch, FieldSet::TapChanger, FieldSet::Fluid, FieldSet::AgeCurve,
                       FieldSet::RatedCurrent},
         .readings = {&breakerLogKind(), &oilKind()},
         .isTapChanger = true,
         .routine = {{"gases", 12}, {"counter", 12}},
         .typicalLife = TypicalLife{.shape = 4, .scale = Years{75}},
         .normalLife = Years{60},
         .replacement = &replaceUnit,
         .failsItsParent = true,
         .prices = {{&replaceUnit, {1.2e5, 9}}},
         .studies = {{gasStudy, [](Assessment& unit) { return !unit.records().readingsOf(oilKind()).empty(); }}},
         .shown = {.manualPage = "routine.md"}});
    return type;
}

} // namespace remanence
