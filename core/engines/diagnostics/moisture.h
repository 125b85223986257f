#pragma once

#include "core/engines/diagnostics/triangles.h"

namespace remanence::diagnostics {

/// Water over the most that the fluid can hold at that temperature.
double relativeSaturation(double waterPpm, double temperatureC, Fluid fluid);
/// Below it, this much water is more than the fluid can hold.
double saturationTemperatureC(double waterPpm, Fluid fluid);
/// By Fessler, for paper that is at equilibrium with the fluid.
double paperMoisturePercent(double relativeSaturation, double temperatureC);

} // namespace remanence::diagnostics
