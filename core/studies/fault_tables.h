#pragma once

#include "core/assessment/verdict.h"
#include "core/findings/findings.h"

namespace remanence {

/// One row for each fault, the gravest first.
Table faultTable(const Verdict& verdict);
/// What speaks for each fault, and what against.
Table signTable(const Verdict& verdict);

} // namespace remanence
