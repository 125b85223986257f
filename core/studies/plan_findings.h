#pragma once

#include "core/findings/findings.h"
#include "core/work/work_plan.h"

namespace remanence {

Findings planFindings(const WorkPlan& plan, const Settings& settings);
/// Of the rows of an `ActionTable`.
Table costTable(const Records& rows);

} // namespace remanence
