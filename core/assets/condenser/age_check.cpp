#include "core/assessment/proposals.h"
#include "core/assets/condenser/condenser.h"
#include "core/assets/condenser/condenser_outlook.h"

namespace remanence {

Evidence checkCondenserAge(Assessment& asset) {
    using planning::Band;
    const CondenserOutlook& outlook = condenserOf(asset);
    Evidence evidence{&ageTopic};
    if (!outlook.model) {
        return evidence;
    }
    const reliability::Condenser& model = *outlook.model;
    evidence.failureWithinYear = model.failureWithinYear();
    evidence.lasting = [model](Years ahead) { return lastingBy({{planning::Cause::Age, model.survival(ahead)}}); };
    // A founded model has had its say under the insulation.
    if (outlook.isFounded) {
        return evidence;
    }
    Inputs inputs(asset.given());
    const Band band = planning::bandOfProbability(*evidence.failureWithinYear, bandLimits(inputs));
    const Reason reason = ageReason(model.baseline.age, evidence.failureWithinYear);
    if (outlook.deviations && outlook.residualLife() < Years{1} && asset.once(checkDielectricLimits).work.empty()) {
        proposeReview(evidence, asset.records(), reason, Band::Fair);
    }
    if (band != Band::Good || !evidence.work.empty()) {
        evidence.finding = Finding{band, Basis::Assumed, reason};
    }
    return evidence;
}

} // namespace remanence
