#include "core/assessment/age_curve.h"

namespace remanence {

reliability::AgeCurve ageCurveOf(Inputs& inputs, Years age, bool isCondenser) {
    const auto number = [&](const QString& key, double ofCondensers) {
        return isCondenser ? inputs.number(key, ofCondensers, Standing::Illustrative) : inputs.number(key);
    };
    return {age, number("weibull_shape", 4), Years(number("weibull_scale_years", 60)),
            Years(inputs.number("weibull_location_years"))};
}

bool ageCurveIsEntered(const Inputs& inputs) {
    return inputs.isGiven("weibull_shape") && inputs.isGiven("weibull_scale_years");
}

} // namespace remanence
