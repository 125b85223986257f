#include "core/assets/transformer/transformer.h"

#include "core/assets/common/common.h"
#include "core/assets/common/studies/shared_studies.h"
#include "core/assets/transformer/load_estimate.h"
#include "core/assets/transformer/stages.h"
#include "core/assets/transformer/studies/studies.h"
#include "core/assets/transformer/transformer_trends.h"

namespace remanence {
namespace {

std::vector<TypeStudy> studies() {
    return {
        {thermalStudy, always},
        {calibrationStudy, [](Assessment& unit) { return !unit.records().measured[Channel::TopOilC].empty(); }},
        {lifeStudy, always},
        {lifeLineStudy, [](Assessment& unit) { return unit.given().has(key::lifeLine); }},
        {lifeComparisonStudy},
        {reliabilityStudy, always},
        {gasStudy, always},
        {growthStudy},
        {ratingStudy, [](Assessment& unit) { return unit.given().has(key::ratedMva); }},
        {loadAnswerStudy},
        {overloadRiskStudy},
        {probabilisticRatingStudy},
        {coldLoadStudy},
    };
}

const Study& leadingStudy(Assessment& asset) {
    const auto& gases = gasesOf(asset).latest;
    const reliability::Transformer& model = outlookOf(asset).model;
    const bool hasCurves = model.wearOut || model.ageCurve;
    return (gases && gases->status() > 1) || !hasCurves ? gasStudy() : thermalStudy();
}

} // namespace

Component mainTankComponent() {
    return {.key = component::mainTank,
            .checks = {checkPaper, checkLoading, checkPeakLoads, checkCooling, checkMoisture, checkGases, checkTrips,
                       checkTapChangerCompartmentGases, checkTapChangerCompartmentOil, checkParts, checkLoadRecord},
            .judges = {{key::dp, {Against::Level}},
                       {key::paperMoisturePct, {Against::Level}},
                       {key::furfuralPpm},
                       {key::peakMva}},
            .nameplate = {FieldSet::Transformer, FieldSet::AgeCurve},
            .loadSeries = loadOrEstimateSeries,
            .trends = transformerTrends(),
            .studies = studies(),
            .runSettings = thermalRunSettings(),
            .shown = {.addReliability = addTransformerReliability,
                      .addHeadlines = addTransformerHeadlines,
                      .addTimeline = addTransformerTimeline,
                      .leadingStudy = leadingStudy,
                      .leadingQuantity = leadingGas,
                      .methods = transformerMethods}};
}

} // namespace remanence
