#pragma once

#include "core/assessment/cooling.h"
#include "core/assessment/limits.h"
#include "core/assessment/outlook.h"
#include "core/engines/planning/bands.h"
#include "core/engines/planning/follow_up.h"

namespace remanence {

struct Proposal {
    QString action;
    Reason reason;
    planning::Priority priority;
    DateRange due;
    planning::Evidence evidence;
    std::optional<double> cost;
};

/// All the evidence on one asset, weighed.
struct Verdict {
    QString asset;
    planning::Band band = planning::Band::Unknown;
    std::optional<double> failureWithinYear;
    /// That, or its band's least where findings have made the band worse.
    std::optional<double> countedFailure;
    /// Of one failure, in the fleet's currency. Known only where the whole fleet is assessed.
    std::optional<double> consequence;
    std::optional<double> lifeUsed;
    DateRange due;
    Reason mainReason;
    /// The most pressing first.
    std::vector<Proposal> proposals;
    /// What data is missing or out of date.
    std::optional<Reason> shortage;
    std::optional<double> gasStatus;
    std::vector<UsedInput> inputs;

    /// As a row of `assessmentKind`.
    [[nodiscard]] Record toRecord(Instant asOf) const;
};

Verdict judgeTransformer(const AssetRecords& records, const LimitCheck& limits, const CoolingCheck& cooling,
                         const Life& life, const Outlook& outlook, const Record& given);

} // namespace remanence
