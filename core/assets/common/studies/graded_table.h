#pragma once

#include "core/assessment/limits.h"
#include "core/findings/findings.h"

namespace remanence {

// How values that were held against limits are shown.

Field gradeField();
/// The date, the limits with their source and standing, and the grade.
Fields gradedColumns();
Record thresholdRow(const Threshold& threshold);
Record gradedRow(const Graded& graded);
std::vector<LimitLine> limitLines(const Threshold& threshold);

} // namespace remanence
