#pragma once

#include "core/assessment/verdict.h"

namespace remanence {

/// A verdict's findings of Fair or worse, each as an entry of `alarmKind` without its event.
struct AlarmFindings {
    /// The gravest first.
    Records standing;
    /// Those that the engineer has set aside.
    Records overruled;
    /// A health score or a risk that says no more than another finding does.
    Records repeating;
};

AlarmFindings alarmFindingsOf(const Verdict& verdict);

/// The entry for an asset whose condition is not known.
Record unknownConditionOf(const Verdict& verdict);

} // namespace remanence
