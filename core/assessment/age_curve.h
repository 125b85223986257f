#pragma once

#include "core/assessment/inputs.h"
#include "core/engines/reliability/transformer.h"

namespace remanence {

/// As entered or adopted, and else the illustrative one of transformers, or of current transformers and bushings.
reliability::AgeCurve ageCurveOf(Inputs& inputs, Years age, bool isCondenser);
bool ageCurveIsEntered(const Inputs& inputs);

} // namespace remanence
