#pragma once

#include "core/assets/checks/thresholds.h"
#include "core/findings/findings.h"

namespace remanence {

// How values that were held against limits are shown.

Field gradeField();
/// The date, the limits with their source and standing, and the grade.
Fields gradedColumns();
Record gradedRow(const Graded& graded);
std::vector<LimitLine> limitLines(const std::optional<Threshold>& threshold);

} // namespace remanence
