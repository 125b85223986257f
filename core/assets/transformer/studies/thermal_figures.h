#pragma once

#include "core/assets/transformer/stages.h"
#include "core/assets/transformer/thermal_run.h"
#include "core/findings/findings.h"

namespace remanence {

Field ageingRateField();
/// Temperatures, load and ageing rate, as far as there is a record of them.
std::vector<Chart> thermalCharts(const std::shared_ptr<Assessment>& asset);

/// Each day's loss of life against its mean phase currents, and against its mean voltage, where those were measured.
std::vector<Chart> lifeAgainstSupply(const ThermalRun& run, const Measurements& measured);

} // namespace remanence
