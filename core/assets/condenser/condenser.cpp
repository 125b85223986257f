#include "core/assets/condenser/condenser.h"

#include "core/assessment/proposals.h"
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
    takeLimit(trend, asset, key::tanDeltaAlarmPct);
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

AssetType condenserType(const TypeName& name, Price ofNewUnit) {
    return {.name = &name,
            .checks = {checkDielectricLimits, checkInsulation, checkCondenserAge, checkTrends},
            .nameplate = {FieldSet::Condenser, FieldSet::AgeCurve},
            .readings = {&dielectricKind(), &thermographyKind(), &eventKind()},
            .trends = {{.quantity = key::tanDeltaPct, .read = readTanDelta, .isWatched = true, .isOfOwnTypeOnly = true},
                       {key::capacitancePf, readEitherWay},
                       {key::alphaPerK, readEitherWay}},
            .typicalLife = TypicalLife{.shape = 4, .scale = Years{60}},
            .replacement = &replaceUnit,
            .prices = {{&replaceUnit, ofNewUnit}},
            .studies = {{reliabilityStudy, always}, {prognosisStudy, hasTrends}},
            .shown = {.addReliability = addCondenserReliability,
                      .addTimeline = addTimeline,
                      .methods = methods,
                      .manualPage = "switchgear.md"}};
}

} // namespace

const AssetType& currentTransformerType() {
    static const AssetType type = condenserType(currentTransformer, {1.8e4, 3});
    return type;
}

const AssetType& bushingType() {
    static const AssetType type = condenserType(bushing, {2.5e4, 3});
    return type;
}

} // namespace remanence
