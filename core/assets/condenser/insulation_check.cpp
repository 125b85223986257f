#include "core/assessment/proposals.h"
#include "core/assets/condenser/condenser.h"
#include "core/assets/condenser/condenser_outlook.h"

namespace remanence {
namespace {

using planning::Band;

const Topic insulationTopic{"insulation", QT_TRANSLATE_NOOP("Text", "Insulation"), 20};

} // namespace

const Wording hazardRatioReason{
    "hazard_ratio",
    QT_TRANSLATE_NOOP("Text", "Its tan δ is {reading_pct}, and its hazard {ratio_times} times a sound unit's")};

Evidence checkInsulation(Assessment& asset) {
    const CondenserOutlook& outlook = condenserOf(asset);
    Evidence evidence{.topic = &insulationTopic, .lacks = outlook.lacks};
    if (!outlook.deviations) {
        return evidence;
    }
    Inputs inputs(asset.given());
    const Instant asOf = asset.records().asOf;
    const reliability::Condenser& model = *outlook.model;
    Band band = Band::Good;
    if (outlook.isFounded) {
        band = planning::bandOfProbability(model.failureWithinYear(), bandLimits(inputs));
        if (outlook.due.date.value_or(Instant::max()) < asOf) {
            band = std::max(band, Band::Poor);
        }
    }
    const Series& percent = outlook.corrected.percent;
    const Reason ofReadings(hazardRatioReason,
                            {{"reading_pct", percent.value.back()}, {"ratio_times", model.hazardRatio}});
    const Reason cause = model.hazardRatio >= leastTellingHazardRatio
                             ? ofReadings
                             : ageReason(model.baseline.age, model.failureWithinYear());
    evidence.finding = Finding{band, Basis::Modelled, band == Band::Good ? ofReadings : cause, percent.time.back()};
    evidence.due = outlook.due;

    const auto& alarm = asset.once(checkDielectricLimits).finding;
    const bool isTakenOut = alarm && alarm->band == Band::Critical;
    if (!isTakenOut && outlook.isFounded && outlook.due.date &&
        *outlook.due.date - asOf <= Years(inputs.number(key::planningYears))) {
        const auto priority = priorityOf(*outlook.due.date - asOf, band);
        evidence.work = {{.action = &replaceUnit,
                          .reason = cause,
                          .priority = priority,
                          .due = outlook.due,
                          .grounds = {static_cast<int>(priority)},
                          .cost = inputs.optionalNumber(key::replacementCost)}};
    }
    evidence.inputs = inputs.used();
    return evidence;
}

} // namespace remanence
