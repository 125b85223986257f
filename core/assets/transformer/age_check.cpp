#include "core/assets/health/health.h"
#include "core/assets/transformer/stages.h"
#include "core/assets/transformer/transformer.h"

namespace remanence {

Evidence checkTransformerAge(Assessment& asset) {
    const Outlook& outlook = outlookOf(asset);
    Inputs inputs(asset.given());
    Ageing ageing = ageingOf(asset, inputs, key::randomFailureRate);
    if (auto curve = outlook.model.ageCurve; curve && outlook.ageCurveIsEntered) {
        // Worn paper has an estimate of its own, which knows how far to trust its samples.
        curve->pace = 1;
        ageing.curveHazard = yearlyHazardOf(*curve);
    }
    Evidence evidence = ageEvidence(asset, ageing, asset.once(checkPaper).work.empty());
    evidence.inputs = inputs.used();
    return evidence;
}

} // namespace remanence
