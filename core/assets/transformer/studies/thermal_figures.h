#pragma once

#include "core/assets/transformer/stages.h"
#include "core/findings/findings.h"

namespace remanence {

Field ageingRateField();
/// Temperatures, load and ageing rate, as far as there is a record of them.
std::vector<Chart> thermalCharts(const std::shared_ptr<Assessment>& asset);

} // namespace remanence
