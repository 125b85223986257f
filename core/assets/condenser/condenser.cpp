#include "core/assets/condenser/condenser.h"

#include "core/assessment/proposals.h"
#include "core/assets/checks/gas_check.h"
#include "core/assets/checks/shared_checks.h"
#include "core/assets/condenser/condenser_outlook.h"
#include "core/assets/studies/shared_studies.h"
#include "core/assets/transformer/studies/studies.h"

namespace remanence {
namespace {

const TypeName currentTransformer{
    .key = "current-transformer",
    .label = QT_TRANSLATE_NOOP("Text", "Current transformer"),
    .synonyms = "ct|transformator de curent|трансформатор струму|трансформатор тока|ترانسفورماتور جریان"};
const TypeName voltageTransformer{
    .key = "voltage-transformer",
    .label = QT_TRANSLATE_NOOP("Text", "Voltage transformer"),
    .synonyms =
        "vt|pt|cvt|potential transformer|transformator de tensiune|трансформатор напруги|трансформатор напряжения"};
const TypeName bushing{.key = "bushing",
                       .label = QT_TRANSLATE_NOOP("Text", "Bushing"),
                       .synonyms = "bush|bsh|trecere izolata|ввід|ввод|بوشینگ"};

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
    return {Text::tr("The reliability of a current transformer or a bushing comes from a Cox model on tan δ. Its "
                     "coefficients were fitted to current transformers of 330 to 750 kV. Their units of measurement "
                     "are our interpretation of that study, and their use on bushings is an extrapolation.")};
}

// The range of IEC 60599's 90 % values of H2, CH4, C2H6, C2H4, C2H2, CO and CO2. A bushing's least acetylene is raised
// from zero to what can be detected, and a voltage transformer takes a current transformer's where it has none.
constexpr diagnostics::TypicalGases ofCurrentTransformer{{{6, 11, 7, 3, 1, 250, 800}},
                                                         {{300, 120, 130, 40, 5, 1100, 4000}}};
constexpr diagnostics::TypicalGases ofVoltageTransformer{{{70, 11, 7, 20, 4, 250, 800}},
                                                         {{1000, 120, 130, 30, 16, 1100, 4000}}};
constexpr diagnostics::TypicalGases ofBushing{{{69, 37, 17, 2, 1, 229, 484}}, {{392, 216, 121, 70, 5, 927, 11'578}}};

AssetType condenserType(const TypeName& name, Price ofNewUnit, const diagnostics::TypicalGases& typicalGases) {
    return withCommonParts(
        {.name = &name,
         .checks = {checkDielectricLimits, checkInsulation, checkCondenserAge, checkGases, checkTrips},
         .nameplate = {FieldSet::Condenser, FieldSet::Fluid, FieldSet::AgeCurve, FieldSet::RatedCurrent},
         .readings = {&dielectricKind(), &oilKind()},
         .trends = {{.quantity = key::tanDeltaPct, .read = readTanDelta, .isWatched = true, .isOfOwnTypeOnly = true},
                    {key::capacitancePf, readEitherWay},
                    {key::alphaPerK, readEitherWay}},
         .typicalGases = typicalGases,
         .routine = {{"tan_delta", 72}},
         .typicalLife = TypicalLife{.shape = 4, .scale = Years{60}},
         .replacement = &replaceUnit,
         .failsItsParent = &name == &bushing,
         .prices = {{&replaceUnit, ofNewUnit}},
         .studies = {{reliabilityStudy, always},
                     {gasStudy, [](Assessment& unit) { return !gasesOf(unit).samples.empty(); }}},
         .shown = {.addReliability = addCondenserReliability,
                   .addTimeline = addTimeline,
                   .methods = methods,
                   .manualPage = "switchgear.md"}});
}

} // namespace

const AssetType& currentTransformerType() {
    static const AssetType type = condenserType(currentTransformer, {1.8e4, 3}, ofCurrentTransformer);
    return type;
}

const AssetType& voltageTransformerType() {
    static const AssetType type = condenserType(voltageTransformer, {1.6e4, 3}, ofVoltageTransformer);
    return type;
}

const AssetType& bushingType() {
    static const AssetType type = condenserType(bushing, {2.5e4, 3}, ofBushing);
    return type;
}

} // namespace remanence
