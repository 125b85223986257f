#include "core/assets/condenser/condenser.h"
#include "core/assets/condenser/condenser_outlook.h"
#include "core/assets/health/health.h"

namespace remanence {

Evidence checkCondenserAge(Assessment& asset) {
    const CondenserOutlook& outlook = condenserOf(asset);
    Inputs inputs(asset.given());
    Ageing ageing = ageingOf(asset, inputs, key::otherFailureRate);
    if (outlook.model && outlook.baselineIsEntered) {
        ageing.curveHazard = yearlyHazardOf(outlook.model->baseline);
    }
    Evidence evidence = ageEvidence(
        asset, ageing, asset.once(checkDielectricLimits).work.empty() && asset.once(checkInsulation).work.empty());
    evidence.inputs = inputs.used();
    return evidence;
}

} // namespace remanence
