#pragma once

#include "core/assessment/verdict.h"

namespace remanence {

// What the verdicts of all types of asset share.

inline constexpr Days timeToAnswerAlarm{30};

planning::BandLimits bandLimits(Inputs& inputs);

/// The earliest instant where it never was.
Instant lastDone(const AssetRecords& records, const QString& action);

planning::Priority priorityOf(Years left, planning::Band band);

Proposal alarmProposal(const QString& action, const Reason& reason, Instant since, planning::Evidence evidence);

/// Its due date moves on with each assessment, so that a figure that is only statistics is never overdue.
std::optional<Proposal> reviewProposal(const AssetRecords& records, const Reason& reason, planning::Band band);

/// Enters those that there are, the most pressing first, and takes the main reason from them or else from `otherwise`.
void conclude(Verdict& verdict, const std::vector<std::optional<Proposal>>& proposals, const Reason& otherwise);

} // namespace remanence
