#include "core/assessment/age_evidence.h"
#include "core/assets/breaker/breaker.h"
#include "core/assets/breaker/breaker_outlook.h"

namespace remanence {

Evidence checkBreakerAge(Assessment& asset) {
    const BreakerOutlook& outlook = breakerOf(asset);
    Inputs inputs(asset.given());
    Ageing ageing{inputs.number(key::suddenFailureRate), inputs.isGiven(key::suddenFailureRate)};
    if (const auto& fitted = outlook.founded.covariates) {
        ageing.age = fitted->age;
        ageing.curveIsEntered = true;
        ageing.curveHazard = [model = reliability::Breaker{.covariates = fitted}](std::size_t year) {
            const Years start(static_cast<double>(year));
            return planning::hazardBetween(reliability::product(factorsAfter(model, start)),
                                           reliability::product(factorsAfter(model, start + Years{1})));
        };
    } else if (const auto& terms = outlook.model.covariates) {
        // The illustrative logistic factor would give a sound breaker of 50 years 12 % a year.
        ageing.age = terms->age;
        ageing.curveHazard = yearlyHazardOf(ageCurveOf(inputs, terms->age));
    }
    return ageEvidence(asset, ageing, asset.once(checkReserves).work.empty());
}

} // namespace remanence
