#pragma once

#include "core/assessment/verdict.h"
#include "core/work/alarm_history.h"

namespace remanence {

/// Why a finding has eased or ended.
struct Easing {
    /// One of `easing_cause`.
    QString cause;
    /// A later record is better by more than its scatter, or a test has proved the work.
    bool isBetter = false;
};

/// `verdict` is of the same asset and time as `records`.
Easing easingOf(const AlarmHistory& history, const AssetRecords& records, const Verdict& verdict);

/// The last work on what this entry is about, since the record that showed it.
std::optional<Instant> workSince(const Record& entry, const AssetRecords& records);

} // namespace remanence
