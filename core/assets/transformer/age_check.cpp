#include "core/assessment/age_evidence.h"
#include "core/assets/transformer/stages.h"
#include "core/assets/transformer/transformer.h"

namespace remanence {

Evidence checkTransformerAge(Assessment& asset) {
    const Outlook& outlook = outlookOf(asset);
    Inputs inputs(asset.given());
    Ageing ageing{inputs.number(key::randomFailureRate), inputs.isGiven(key::randomFailureRate)};
    if (auto curve = outlook.model.ageCurve) {
        // Worn paper has an estimate of its own, which knows how far to trust its samples.
        curve->pace = 1;
        ageing.age = curve->age;
        ageing.curveHazard = yearlyHazardOf(*curve);
        ageing.curveIsEntered = outlook.ageCurveIsEntered;
    }
    Evidence evidence = ageEvidence(asset, ageing, asset.once(checkPaper).work.empty());
    evidence.inputs = inputs.used();
    return evidence;
}

} // namespace remanence
