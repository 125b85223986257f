#pragma once

#include "core/assessment/inputs.h"
#include "core/engines/reliability/transformer.h"

namespace remanence {

/// The illustrative Weibull curve of a type whose lives differ from those that the fields' defaults give.
struct TypicalLife {
    double shape;
    Years scale;
};

/// As entered or adopted, and else illustrative.
reliability::AgeCurve ageCurveOf(Inputs& inputs, Years age, const std::optional<TypicalLife>& typical = {});
bool ageCurveIsEntered(const Inputs& inputs);

} // namespace remanence
