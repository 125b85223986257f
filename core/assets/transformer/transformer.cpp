#include "core/assets/transformer/transformer.h"

#include "core/assessment/proposals.h"
#include "core/assets/checks/shared_checks.h"
#include "core/assets/studies/shared_studies.h"
#include "core/assets/tap_changer/tap_changer.h"
#include "core/assets/transformer/load_estimate.h"
#include "core/assets/transformer/stages.h"
#include "core/assets/transformer/studies/studies.h"
#include "core/assets/transformer/through_faults.h"
#include "core/assets/transformer/transformer_trends.h"

namespace remanence {
namespace {

const TypeName reactor{.key = "reactor",
                       .label = QT_TRANSLATE_NOOP("Text", "Reactor"),
                       .synonyms = "shunt reactor|series reactor|bobina de reactanta|реактор|راکتور"};
const TypeName transformer{.key = "transformer",
                           .label = QT_TRANSLATE_NOOP("Text", "Transformer"),
                           .synonyms =
                               "power transformer|autotransformer|tr power|xfmr|xfr|xfmr pwr|pwr "
                               "xfmr|tx|txf|tr|trf|distribution transformer|grid transformer|primary transformer|"
                               "trafo|transformator|трансформатор|ترانسفورماتور|ترانس"};

std::vector<TypeStudy> studies() {
    return {
        {thermalStudy, always},
        {calibrationStudy, [](Assessment& unit) { return !unit.records().measured[Channel::TopOilC].empty(); }},
        {lifeStudy, always},
        {lifeLineStudy, [](Assessment& unit) { return unit.given().has(key::lifeLine); }},
        {lifeComparisonStudy},
        {reliabilityStudy, always},
        {gasStudy, always},
        {sweepStudy, [](Assessment& unit) { return !windingsOf(unit).windings.empty(); }},
        {throughFaultStudy, [](Assessment& unit) { return !faultIncidentsOf(unit.records()).empty(); }},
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

AssetType woundType(const TypeName& name) {
    return withCommonParts(
        {.name = &name,
         .checks = {checkPaper, checkLoading, checkPeakLoads, checkCooling, checkMoisture, checkTransformerAge,
                    checkGases, checkTrips, checkTapChangerCompartmentGases, checkTapChangerCompartmentOil, checkParts,
                    checkWindings, checkThroughFaults, checkLoadRecord, checkOverheating},
         .nameplate = {FieldSet::Transformer, FieldSet::Fluid, FieldSet::RatedCurrent, FieldSet::AgeCurve},
         .readings = {&oilKind(), &sweepKind()},
         .loadSeries = loadOrEstimateSeries,
         .needsSeries = &name == &transformer,
         .trends = transformerTrends(),
         .routine = {{"gases", 12}, {"oil_quality", 24}},
         .replacement = &replaceOrRewind,
         .isScrappedWhenTakenOut = false,
         .prices = {{&replaceOrRewind, {6e4, 6}, 2.5},
                    {&replaceOrRewind, {6e5, 12}, 25},
                    {&replaceOrRewind, {1.2e6, 12}, 63},
                    {&replaceOrRewind, {2.2e6, 18}, 160},
                    {&replaceOrRewind, {3.8e6, 24}},
                    {&refurbish, {2e4, 3}, 2.5},
                    {&refurbish, {1.8e5, 6}, 25},
                    {&refurbish, {3.5e5, 6}, 63},
                    {&refurbish, {6e5, 9}, 160},
                    {&refurbish, {1e6, 12}},
                    {&takeOut, {1.5e5}}},
         .studies = studies(),
         .runSettings = thermalRunSettings(),
         .shown = {.addReliability = addTransformerReliability,
                   .addHeadlines = addTransformerHeadlines,
                   .addTimeline = addTransformerTimeline,
                   .leadingStudy = leadingStudy,
                   .leadingQuantity = leadingGas,
                   .methods = transformerMethods}});
}

} // namespace

const AssetType& transformerType() {
    static const AssetType type = [] {
        AssetType wound = woundType(transformer);
        wound.nameplate.push_back(FieldSet::Health);
        return wound;
    }();
    return type;
}

const AssetType& reactorType() {
    static const AssetType type = woundType(reactor);
    return type;
}

} // namespace remanence
