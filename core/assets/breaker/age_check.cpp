#include "core/assets/breaker/breaker.h"
#include "core/assets/breaker/breaker_outlook.h"
#include "core/assets/health/health.h"

namespace remanence {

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

} // namespace remanence
