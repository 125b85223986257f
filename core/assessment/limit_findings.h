#pragma once

#include "core/assessment/evidence.h"
#include "core/assessment/limits.h"
#include "core/assessment/readings.h"

namespace remanence {

// What a reading past its limit says and calls for, whichever check has looked at it.

extern const Wording pastLimit;

/// The last of these, which are of one place, against a threshold.
Graded gradeLatest(const QString& quantity, const Series& values, const Threshold& threshold,
                   const QString& place = {});
/// The arguments of a reason about it.
Record argumentsOf(const Graded& graded, const AssetRecords& records);
/// Says so where it is past danger, and waits for a second reading.
Reason withDanger(const Graded& graded, const Reason& reason);
Finding findingOf(const Graded& graded, const Reason& reason);
/// The test or the remedy that its method asks for.
Proposal responseTo(const Graded& graded, const Reason& reason);

/// Whatever a check's own rules make of a reading, one past an entered limit has that limit's band at least.
void heedEnteredLimit(Evidence& evidence, const Graded& graded, const AssetRecords& records);

} // namespace remanence
