#include "core/assets/health/age_checks.h"

#include "core/assets/breaker/breaker.h"
#include "core/assets/breaker/breaker_outlook.h"
#include "core/assets/condenser/condenser.h"
#include "core/assets/condenser/condenser_outlook.h"
#include "core/assets/health/health.h"
#include "core/assets/transformer/stages.h"
#include "core/assets/transformer/transformer.h"
#include "core/diagnosis/examination.h"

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

Evidence checkBreakerAge(Assessment& asset) {
    const BreakerOutlook& outlook = breakerOf(asset);
    Inputs inputs(asset.given());
    Ageing ageing = ageingOf(asset, inputs, key::suddenFailureRate);
    if (const auto& fitted = outlook.founded.covariates) {
        ageing.curveHazard = [model = reliability::Breaker{.sinceOverhaul = outlook.model.sinceOverhaul,
                                                           .covariates = fitted}](std::size_t year) {
            const Years start(static_cast<double>(year));
            return planning::hazardBetween(reliability::product(factorsAfter(model, start)),
                                           reliability::product(factorsAfter(model, start + Years{1})));
        };
    } else if (const auto& terms = outlook.model.covariates; terms && ageCurveIsEntered(inputs)) {
        ageing.curveHazard = yearlyHazardOf(ageCurveOf(inputs, terms->age));
    }
    return ageEvidence(asset, ageing, asset.once(checkReserves).work.empty());
}

Evidence checkCondenserAge(Assessment& asset) {
    const CondenserOutlook& outlook = condenserOf(asset);
    Inputs inputs(asset.given());
    Ageing ageing = ageingOf(asset, inputs, key::otherFailureRate);
    if (outlook.model && outlook.baselineIsEntered) {
        ageing.curveHazard = yearlyHazardOf(outlook.model->baseline);
    }
    Evidence evidence = ageEvidence(asset, ageing,
                                    examinationOf(asset).worstOf(method::dielectric) == nullptr &&
                                        asset.once(checkInsulation).work.empty());
    evidence.inputs = inputs.used();
    return evidence;
}

Evidence checkPlainAge(Assessment& asset) {
    Inputs inputs(asset.given());
    Ageing ageing = ageingOf(asset, inputs, key::otherFailureRate);
    if (ageing.age && ageCurveIsEntered(inputs)) {
        ageing.curveHazard = yearlyHazardOf(ageCurveOf(inputs, *ageing.age, asset.type().typicalLife));
    }
    Evidence evidence = ageEvidence(asset, ageing, true);
    evidence.inputs = inputs.used();
    return evidence;
}

} // namespace remanence
