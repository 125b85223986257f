#pragma once

#include "core/assessment/asset_records.h"
#include "core/assessment/evidence.h"
#include "core/assessment/inputs.h"

namespace remanence {

// The work, and the ways of proposing it, that several types of asset share.

extern const Action takeOut;
extern const Action replaceUnit;
extern const Action refurbish;
extern const Action reviewCondition;
extern const Topic ageTopic;
extern const Wording lastTested;
/// What a repair makes good: whatever was found before it.
extern const Part repaired;

inline constexpr Days timeToAnswerAlarm{30};

planning::BandLimits bandLimits(Inputs& inputs);
planning::Priority priorityOf(Years left, planning::Band band);
Reason ageReason(Years age, std::optional<double> failureWithinYear);

Proposal alarmProposal(const Action& action, const Reason& reason, Instant since, planning::Grounds grounds);
Proposal routineProposal(const Action& action, const Reason& reason, Instant found, Days within,
                         planning::Grounds grounds);
Proposal takeOutProposal(const Reason& reason, Instant found, int severity);

/// Nothing for a good band, or after a recent review. Its due date moves on with each assessment, so that a figure
/// that is only statistics is never overdue.
void proposeReview(Evidence& evidence, const AssetRecords& records, const Reason& reason, planning::Band band);

} // namespace remanence
