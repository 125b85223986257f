#pragma once

#include "core/assessment/asset_assessment.h"
#include "core/studies/findings.h"

namespace remanence {

Field ageingRateField();
/// Temperatures, load and ageing rate, as far as there is a record of them.
std::vector<Chart> thermalCharts(const std::shared_ptr<AssetAssessment>& asset);

} // namespace remanence
