#include "core/assessment/proposals.h"
#include "core/assets/health/age_checks.h"
#include "core/assets/transformer/stages.h"
#include "core/assets/transformer/transformer.h"

namespace remanence {
namespace {

const Topic overheatingTopic{"overheating", QT_TRANSLATE_NOOP("Text", "Risk of overheating"), 26};
const Wording overheats{
    "overheats",
    QT_TRANSLATE_NOOP("Text",
                      "By the adopted study of its load, it has a {year_share} chance of overheating in a year")};

} // namespace

Evidence checkOverheating(Assessment& asset) {
    Evidence evidence{&overheatingTopic};
    const auto perYear = outlookOf(asset).model.overloadFailuresPerYear;
    if (!perYear || *perYear == 0) {
        return evidence;
    }
    Inputs inputs(asset.given());
    const planning::BandLimits limits = bandLimits(inputs);
    // It comes on top of ageing. Since it is no measurement, it cannot make a unit critical.
    const double most = planning::greatestProbability(planning::Band::Poor, limits);
    evidence.hazardsIn = [byAge = asset.once(checkTransformerAge).hazardsIn, byPaper = asset.once(checkPaper).hazardsIn,
                          perYear, most](std::size_t year) {
        planning::YearHazards hazards =
            planning::greatestOf({byAge(year), byPaper ? byPaper(year) : planning::YearHazards()});
        hazards.at(static_cast<std::size_t>(planning::Cause::Constant)) += *perYear;
        return planning::cappedAt(hazards, most);
    };
    const planning::Band band = std::min(
        planning::Band::Poor, planning::bandOfProbability(planning::chanceOfFailure(evidence.hazardsIn(0)), limits));
    const Reason reason(overheats, {{"year_share", -std::expm1(-*perYear)}});
    const planning::Band alone = planning::bandOfProbability(-std::expm1(-*perYear), limits);
    // Illustrative ageing must not be what makes it poor.
    evidence.finding = Finding{.band = std::min(band, std::max(alone, planning::Band::Fair)),
                               .basis = Basis::Fitted,
                               .reason = reason,
                               .cause = planning::Cause::Constant};
    if (alone > planning::Band::Good) {
        proposeReview(evidence, asset.records(), reason, *evidence.finding->band);
    }
    evidence.inputs = inputs.used();
    return evidence;
}

} // namespace remanence
