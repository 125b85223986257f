#pragma once

#include "core/assessment/work_plan.h"
#include "core/studies/findings.h"

namespace remanence {

Findings planFindings(const WorkPlan& plan, const Settings& settings);
/// Of the rows of an `ActionTable`.
Table costTable(const Records& rows);

} // namespace remanence
