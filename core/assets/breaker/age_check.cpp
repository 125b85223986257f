#include "core/assessment/proposals.h"
#include "core/assets/breaker/breaker.h"
#include "core/assets/breaker/breaker_outlook.h"

namespace remanence {
namespace {

using planning::Band;
using planning::Cause;

Lasting lastingOf(const reliability::Breaker& model, Years ahead) {
    const auto [ofMechanism, ofChamber, sudden, infant, covariates] = factorsAfter(model, ahead);
    return lastingBy({{Cause::Constant, sudden.value_or(1)},
                      {Cause::Age, covariates.value_or(1)},
                      {Cause::Mechanism, ofMechanism.value_or(1)},
                      {Cause::Chamber, ofChamber.value_or(1)}});
}

} // namespace

Evidence checkBreakerAge(Assessment& asset) {
    const BreakerOutlook& outlook = breakerOf(asset);
    Evidence evidence{.topic = &ageTopic, .lasting = std::bind_front(lastingOf, outlook.model)};
    if (!outlook.earnsBand && !outlook.model.covariates) {
        return evidence;
    }
    evidence.failureWithinYear = failureWithinYear(outlook.model);
    Inputs inputs(asset.given());
    const Band band = planning::bandOfProbability(*evidence.failureWithinYear, bandLimits(inputs));
    const auto& byReserves = asset.once(checkReserves).finding;
    // Where the reserves have earned fair or worse, the chance is mostly theirs, and age adds nothing to the band.
    if (!outlook.needsReview && (band == Band::Good || (byReserves && byReserves->band >= Band::Fair))) {
        return evidence;
    }
    const auto& covariates = outlook.model.covariates;
    const Reason reason = covariates ? ageReason(covariates->age, evidence.failureWithinYear) : byReserves->reason;
    evidence.finding = Finding{band, Basis::Assumed, reason};
    if (outlook.needsReview) {
        proposeReview(evidence, asset.records(), reason, Band::Fair);
    }
    return evidence;
}

} // namespace remanence
