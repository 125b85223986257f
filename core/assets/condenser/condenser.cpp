#include "core/assets/condenser/condenser.h"

#include "core/assessment/proposals.h"
#include "core/assets/checks/gas_check.h"
#include "core/assets/checks/shared_checks.h"
#include "core/assets/condenser/condenser_outlook.h"
#include "core/assets/studies/shared_studies.h"

namespace remanence {
namespace {

const TypeName currentTransformer{
    .key = "current-transformer",
    .label = QT_TRANSLATE_NOOP("Text", "Current transformer"),
    .synonyms = "ct|transformator de curent|трансформатор струму|трансформатор тока|ترانسفورماتور جریان"};
const TypeName bushing{
    .key = "bushing", .label = QT_TRANSLATE_NOOP("Text", "Bushing"), .synonyms = "trecere izolata|ввід|ввод|بوشینگ"};

void readTanDelta(Trend& trend, Assessment& asset, const QString& /*winding*/) {
    trend.readings = condenserOf(asset).corrected.percent;
    takeLimit(trend, asset, tanDeltaLimitsOf(asset.given()).alarm);
}

void readEitherWay(Trend& trend, Assessment& asset, const QString& /*winding*/) {
    readColumn(trend, asset, asset.records().lastRestored(baseline));
    trend.direction = 0;
}

Records addTimeline(const std::shared_ptr<Assessment>& asset, Period /*period*/, Instant /*incident*/,
                    Findings& findings) {
    addReliabilityCharts(*asset, {"tan_delta"}, findings);
    return {};
}

QStringList methods(const Settings& /*settings*/) {
    return {Text::tr("The reliability of a current transformer or a bushing comes from a Cox model on tan δ, whose "
                     "coefficients were fitted to current transformers of 330 to "
                     "750 kV; their units are our reading, and their use on bushings is an extrapolation.")};
}

// H2, CH4, C2H6, C2H4, C2H2, CO and CO2. A bushing's least acetylene is raised from zero to what can be detected.
Evidence checkCurrentTransformerGases(Assessment& asset) {
    const TypicalGases typical{{{6, 11, 7, 3, 1, 250, 800}}, {{300, 120, 130, 40, 5, 1100, 4000}}};
    return examineGases(asset.records(), asset.given(), typical).evidence;
}

Evidence checkBushingGases(Assessment& asset) {
    const TypicalGases typical{{{69, 37, 17, 2, 1, 229, 484}}, {{392, 216, 121, 70, 5, 927, 11'578}}};
    return examineGases(asset.records(), asset.given(), typical).evidence;
}

AssetType condenserType(const TypeName& name, Price ofNewUnit, Check ofGases) {
    return {.name = &name,
            .checks = {checkDielectricLimits, checkInsulation, checkCondenserAge, ofGases, checkTrips, checkIncidents,
                       checkWater, checkInfrared, checkInsulationResistance, checkTrends},
            .nameplate = {FieldSet::Condenser, FieldSet::AgeCurve},
            .readings = {&dielectricKind(), &oilKind(), &insulationKind(), &thermographyKind(), &eventKind()},
            .trends = {{.quantity = key::tanDeltaPct, .read = readTanDelta, .isWatched = true, .isOfOwnTypeOnly = true},
                       {key::capacitancePf, readEitherWay},
                       {key::alphaPerK, readEitherWay}},
            .typicalLife = TypicalLife{.shape = 4, .scale = Years{60}},
            .replacement = &replaceUnit,
            .failsItsParent = &name == &bushing,
            .prices = {{&replaceUnit, ofNewUnit}},
            .studies = {{reliabilityStudy, always}, {prognosisStudy, hasTrends}},
            .shown = {.addReliability = addCondenserReliability,
                      .addTimeline = addTimeline,
                      .methods = methods,
                      .manualPage = "switchgear.md"}};
}

} // namespace

const AssetType& currentTransformerType() {
    static const AssetType type = condenserType(currentTransformer, {1.8e4, 3}, checkCurrentTransformerGases);
    return type;
}

const AssetType& bushingType() {
    static const AssetType type = condenserType(bushing, {2.5e4, 3}, checkBushingGases);
    return type;
}

} // namespace remanence
