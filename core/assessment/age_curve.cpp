#include "core/assessment/age_curve.h"

namespace remanence {

reliability::AgeCurve ageCurveOf(Inputs& inputs, Years age, const std::optional<TypicalLife>& typical) {
    reliability::AgeCurve curve{.age = age};
    if (typical) {
        curve.shape = inputs.number(key::weibullShape, typical->shape, Standing::Illustrative);
        curve.scale = Years(inputs.number(key::weibullScaleYears, typical->scale.count(), Standing::Illustrative));
    } else {
        curve.shape = inputs.number(key::weibullShape);
        curve.scale = Years(inputs.number(key::weibullScaleYears));
    }
    curve.failureFreeAge = Years(inputs.number(key::weibullLocationYears));
    return curve;
}

bool ageCurveIsEntered(const Inputs& inputs) {
    return inputs.isGiven(key::weibullShape) && inputs.isGiven(key::weibullScaleYears);
}

} // namespace remanence
