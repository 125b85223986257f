#include "core/assets/oil/oil.h"

#include "core/assets/oil/gas_check.h"
#include "core/assets/oil/oil_quality.h"
#include "core/diagnosis/gases.h"
#include "core/diagnosis/topics.h"

namespace remanence {

namespace {

// The work that the tables of knowledge name for oil.

const Action sampleGas{
    .key = "sample_gas", .label = QT_TRANSLATE_NOOP("Text", "Sample the gases"), .price = Price{400}, .isTest = true};
const Action investigateGassing{.key = "investigate_gassing",
                                .label = QT_TRANSLATE_NOOP("Text", "Sample again and find the fault"),
                                .price = Price{2e4},
                                .needsOutage = true,
                                .isTest = true};
const Action sampleOilQuality{.key = "sample_oil_quality",
                              .label = QT_TRANSLATE_NOOP("Text", "Sample the oil's quality"),
                              .price = Price{300},
                              .isTest = true};
const Action reconditionOil{.key = "recondition_oil",
                            .label = QT_TRANSLATE_NOOP("Text", "Dry and filter the oil, and find the cause"),
                            .price = Price{1.2e4, 1},
                            .effect = 0.8,
                            .lastsYears = 10,
                            .causes = {planning::Cause::Finding},
                            .restores = {&oilDryness, &gasLevels}};
const Action reclaimOil{.key = "reclaim_oil",
                        .label = QT_TRANSLATE_NOOP("Text", "Reclaim or replace the oil"),
                        .price = Price{3e4, 2},
                        .effect = 0.8,
                        .lastsYears = 15,
                        .causes = {planning::Cause::Finding},
                        .restores = {&oilDryness, &oilChemistry, &gasLevels}};
const Action inhibitOil{.key = "inhibit_oil",
                        .label = QT_TRANSLATE_NOOP("Text", "Add inhibitor to the oil"),
                        .price = Price{4e3},
                        .effect = 0.8,
                        .causes = {planning::Cause::Finding}};
const Action passivateOil{.key = "passivate_oil",
                          .label = QT_TRANSLATE_NOOP("Text", "Measure DBDS, then passivate or reclaim the oil"),
                          .price = Price{8e3, 1},
                          .effect = 0.8,
                          .causes = {planning::Cause::Finding}};
const Action topUpPassivator{.key = "top_up_passivator",
                             .label =
                                 QT_TRANSLATE_NOOP("Text", "Top the passivator up to 100 ppm, or remove the sulphur"),
                             .price = Price{4e3},
                             .effect = 0.8,
                             .causes = {planning::Cause::Finding}};
const Action inspectContacts{.key = "inspect_tap_changer",
                             .label = QT_TRANSLATE_NOOP("Text", "Inspect the tap changer, and renew its contacts"),
                             .price = Price{2.5e4, 1},
                             .effect = 0.9,
                             .lastsYears = 10,
                             .causes = {planning::Cause::Finding},
                             .needsOutage = true,
                             .restores = {&diverter}};
const Action sampleTapChanger{.key = "sample_tap_changer",
                              .label = QT_TRANSLATE_NOOP("Text", "Sample the tap changer's gases"),
                              .price = Price{400},
                              .isTest = true};

} // namespace

const Part diverter{{choice::overhaul, choice::chamberOverhaul}};

bool arcsInOil(const Assessment& asset) {
    constexpr Key arcs{u"arcs"};
    return asset.type().has(component::tapChanger) &&
           gasFactsOf(asset.records(), oilSamplesOf(asset.records()), Compartment::Own).flag(arcs);
}

Component oilComponent() {
    return {.key = component::oil,
            .topics = {&oilTopic},
            .nameplate = {FieldSet::Fluid},
            .kinds = {&oilKind()},
            .studies = {{oilQualityStudy, [](Assessment& asset) { return !oilQualityOf(asset).properties.empty(); }}}};
}

} // namespace remanence
