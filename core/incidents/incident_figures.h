#pragma once

#include "core/assessment/assessment.h"

namespace remanence {

Field incidentSetting();
/// The one that the settings name, or else the latest; as of the study's date. Refuses where there is none.
Record incidentOf(const StudyContext& context);

/// Everything known about the incident's unit in a period: charts linked as `timeline`, and the table `events`.
void addTimeline(Findings& findings, const StudyContext& context, const Record& incident, Period period);

} // namespace remanence
