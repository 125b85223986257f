#include "core/assets/condenser/condenser.h"

#include "core/assets/common/common.h"
#include "core/assets/common/studies/shared_studies.h"
#include "core/assets/condenser/condenser_outlook.h"
#include "core/assets/oil/gas_check.h"
#include "core/diagnosis/topics.h"

namespace remanence {
namespace {

const Action retest{.key = "retest",
                    .label = QT_TRANSLATE_NOOP("Text", "Repeat the test and sample the oil"),
                    .price = Price{1.5e3},
                    .needsOutage = true,
                    .isTest = true};

Evidence checkDielectricRecord(Assessment& asset) {
    const CondenserOutlook& outlook = condenserOf(asset);
    return {.topic = &dielectricTopic, .isCore = outlook.isCurrent};
}

void readTanDelta(Trend& trend, Assessment& asset, const QString& /*winding*/) {
    trend.readings = condenserOf(asset).corrected.percent;
    takeLimit(trend, asset, key::tanDeltaPct);
}

void readEitherWay(Trend& trend, Assessment& asset, const QString& /*winding*/) {
    readPlainly(trend, asset, asset.records().lastRestored(baseline));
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

} // namespace

Component condenserComponent() {
    return {.key = component::condenser,
            .checks = {checkDielectricRecord, checkInsulation, checkGases},
            .nameplate = {FieldSet::Condenser, FieldSet::RatedCurrent},
            .kinds = {&dielectricKind()},
            .trends = {{.quantity = key::tanDeltaPct, .read = readTanDelta, .isWatched = true, .isOfOwnTypeOnly = true},
                       {key::capacitancePf, readEitherWay},
                       {key::alphaPerK, readEitherWay}},
            .studies = {{reliabilityStudy, always},
                        {gasStudy, [](Assessment& unit) { return !gasesOf(unit).samples.empty(); }}},
            .shown = {.addReliability = addCondenserReliability,
                      .addTimeline = addTimeline,
                      .methods = methods,
                      .manualPage = "switchgear.md"}};
}

} // namespace remanence
