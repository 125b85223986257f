#pragma once

#include "core/assessment/assessment.h"
#include "core/assets/oil/gas_check.h"
#include "core/assets/transformer/cooling.h"
#include "core/assets/transformer/limits.h"
#include "core/assets/transformer/outlook.h"

namespace remanence {

// What a transformer's checks and studies share. Each is computed once for an assessment.

const ThermalRun& thermalOf(Assessment& asset);
const LimitCheck& limitsOf(Assessment& asset);
const CoolingCheck& coolingOf(Assessment& asset);
const Life& lifeOf(Assessment& asset);
const Outlook& outlookOf(Assessment& asset);

} // namespace remanence
