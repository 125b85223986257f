#pragma once

#include "core/assessment/evidence.h"

namespace remanence {

/// All the evidence on one asset, weighed.
struct Verdict {
    QString asset;
    planning::Band band = planning::Band::Unknown;
    Reason mainReason;
    /// In the order of its topics.
    std::vector<Evidence> evidence;
    /// The most pressing first.
    std::vector<Proposal> proposals;
    /// All data that is missing or out of date.
    std::vector<Shortage> shortages;

    std::optional<double> failureWithinYear;
    /// That, or its band's least where findings have made the band worse.
    std::optional<double> countedFailure;
    /// Of one failure, in the fleet's currency. Known only where the whole fleet is assessed.
    std::optional<double> consequence;
    std::optional<double> lifeUsed;
    DateRange due;
    std::vector<UsedInput> inputs;

    /// As a row of `assessmentKind`.
    [[nodiscard]] Record toRecord(Instant asOf) const;
};

/// The one judge. It knows no type of asset, and the order of the evidence changes nothing.
Verdict judge(std::vector<Evidence> evidence, const planning::BandLimits& limits);
/// The band that a finding counts for.
std::optional<planning::Band> countedBand(const Finding& finding);

} // namespace remanence
