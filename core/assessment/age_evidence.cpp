#include "core/assessment/age_evidence.h"

#include "core/assessment/proposals.h"

namespace remanence {

namespace {

using planning::Band;
using planning::Cause;

const Wording randomFailures{
    "random_failures",
    QT_TRANSLATE_NOOP("Text", "Its rate of random failures gives a {year_share} chance of failure in a year")};

} // namespace

std::function<double(std::size_t year)> yearlyHazardOf(const reliability::AgeCurve& curve) {
    return [curve](std::size_t year) {
        const Years start(static_cast<double>(year));
        return curve.cumulativeHazard(start + Years{1}) - curve.cumulativeHazard(start);
    };
}

Evidence ageEvidence(Assessment& asset, const Ageing& ageing, bool mayPropose) {
    Inputs inputs(asset.given());
    const planning::BandLimits limits = bandLimits(inputs);
    const double mostByCurve =
        planning::hazardOf(planning::greatestProbability(ageing.curveIsEntered ? Band::Critical : Band::Fair, limits));
    const auto hazardsIn = [ageing, mostByCurve](std::size_t year) {
        const double byCurve = ageing.curveHazard ? std::min(mostByCurve, ageing.curveHazard(year)) : 0;
        return planning::hazardsBy(
            {{Cause::Constant, ageing.ratePerYear}, {Cause::Age, std::max(0.0, byCurve - ageing.ratePerYear)}});
    };
    Evidence evidence{.topic = &ageTopic, .hazardsIn = hazardsIn, .isByAgeAlone = ageing.age.has_value()};
    const double chance =
        std::min(planning::chanceOfFailure(hazardsIn(0)), planning::greatestProbability(Band::Critical, limits));
    const Band band = planning::bandOfProbability(chance, limits);
    if (band == Band::Good) {
        return evidence;
    }

    const bool isByCurve = hazardsIn(0).at(static_cast<std::size_t>(Cause::Age)) > 0;
    const bool isEntered = isByCurve ? ageing.curveIsEntered : ageing.rateIsEntered;
    const Reason reason = isByCurve ? ageReason(*ageing.age, chance) : Reason(randomFailures, {{"year_share", chance}});
    evidence.finding = Finding{
        .band = band, .basis = isEntered ? Basis::Fitted : Basis::Assumed, .reason = reason, .cause = Cause::Age};
    if (mayPropose) {
        proposeReview(evidence, asset.records(), reason, *countedBand(*evidence.finding));
    }
    return evidence;
}

} // namespace remanence
