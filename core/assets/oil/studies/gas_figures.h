#pragma once

#include "core/assets/oil/gas_check.h"
#include "core/findings/findings.h"

namespace remanence {

/// With its subscripts.
QString formulaOf(diagnostics::Gas gas);

/// One column for each method of naming a fault.
const Fields& faultMethodFields();

/// By each method. A ratio method may give "none", or two faults as "D1/D2".
Record faultTypes(const diagnostics::Gases& ppm);

/// The methods side by side, and Duval's figures with the unit's path.
void addFaultTypes(Findings& findings, const GasCheck& check);

Field statusField();

/// Each gas with its level, change and rate, and their limits.
Table gasLimitsTable(const diagnostics::GasStatus& status);

/// Each gas that is not normal with its limits, then all of them together.
std::vector<Chart> gasCharts(const GasCheck& check);

} // namespace remanence
