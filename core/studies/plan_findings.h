#pragma once

#include "core/findings/findings.h"
#include "core/findings/study.h"
#include "core/work/outlook.h"
#include "core/work/work_plan.h"

namespace remanence {

Findings planFindings(const WorkPlan& plan, const Settings& settings);
Findings outlookFindings(const FleetOutlook& outlook, const Settings& settings);
/// It must not outlive the context.
RiskSource riskSourceOf(const StudyContext& context);
Field inCurrency(Field field, const Settings& settings);
/// Of the rows of an `ActionTable`.
Table costTable(const Records& rows);

} // namespace remanence
