#include "core/assessment/age_evidence.h"
#include "core/assets/condenser/condenser.h"
#include "core/assets/condenser/condenser_outlook.h"

namespace remanence {

Evidence checkCondenserAge(Assessment& asset) {
    const CondenserOutlook& outlook = condenserOf(asset);
    Inputs inputs(asset.given());
    Ageing ageing{inputs.number(key::otherFailureRate), inputs.isGiven(key::otherFailureRate)};
    if (outlook.model) {
        ageing.age = outlook.model->baseline.age;
        ageing.curveHazard = yearlyHazardOf(outlook.model->baseline);
        ageing.curveIsEntered = outlook.baselineIsEntered;
    }
    Evidence evidence = ageEvidence(
        asset, ageing, asset.once(checkDielectricLimits).work.empty() && asset.once(checkInsulation).work.empty());
    evidence.inputs = inputs.used();
    return evidence;
}

} // namespace remanence
