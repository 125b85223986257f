#pragma once

#include "core/assessment/assessment.h"
#include "core/findings/study.h"

namespace remanence {

/// A row for each topic: its band, latest value, trend and date, or that it is missing or stale. The worst come first.
/// `remedy` is the action that would fill a gap, and `kind` the records that it needs.
Table conditionTable(Assessment& asset);

/// The notes of a verdict that its card does not say already. None of them is a warning.
std::vector<Note> notesBesideCard(const Findings& verdict);

/// The other units of its design, or of its maker with its model or rating, as they were last assessed.
Table sisterUnits(const StudyContext& context);

} // namespace remanence
