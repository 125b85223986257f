#pragma once

#include "core/findings/findings.h"

namespace remanence {

/// What an assessment has that an earlier one lacked, the most pressing first: each a `news`, an `asset`, the `record`
/// and `date` that moved it, and a `reason`. Both are rows of `assessmentKind`. With no earlier one, every alarm is
/// new.
Records newsBetween(const Records& before, const Records& assessed);

/// Its band has become Poor or Critical, or is that and has worsened.
bool isAlarm(const Record& news);

/// Those, and the open work that fell due after the earlier assessment and up to `asOf`.
Table newsTable(const Records& before, const Records& assessed, const Records& openWork, Instant asOf,
                const Zone& zone);

} // namespace remanence
