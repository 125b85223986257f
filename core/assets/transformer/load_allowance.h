#pragma once

#include "core/assessment/assessment.h"
#include "core/assessment/inputs.h"
#include "core/engines/loading/rating.h"

namespace remanence {

/// Why the unit is given no overload: it is poor or critical, its cooling has failed, or its paper is wet.
std::optional<Reason> overloadBan(Assessment& asset);

/// Where gas bubbles form. Moisture that is only estimated from the oil may lower it, and never raises it.
double bubbleLimitC(Assessment& asset, Inputs& inputs);

/// Of the winding at this voltage, or else of the high-voltage one.
std::optional<double> ratedCurrentA(const Record& nameplate, std::optional<double> voltageKv = {});

/// Lowers the limit of load to what its bushings and tap changer carry. Says whether any of their currents is known.
bool limitByParts(loading::Limits& limits, const Assessment& asset);

} // namespace remanence
