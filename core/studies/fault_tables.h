#pragma once

#include "core/assessment/assessment.h"
#include "core/findings/findings.h"

namespace remanence {

/// One row for each fault, the gravest first.
Table faultTable(const Verdict& verdict);
/// What speaks for each fault, and what against.
Table signTable(const Verdict& verdict);
/// For scripts: what is really there behind each history of readings, with standard errors.
Table estimateTable(Assessment& asset);

} // namespace remanence
