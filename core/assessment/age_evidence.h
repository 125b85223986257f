#pragma once

#include "core/assessment/assessment.h"
#include "core/engines/health/score.h"

namespace remanence {

/// How an asset fails with nothing found on it.
struct Ageing {
    /// λ: what a new one has too.
    double ratePerYear;
    bool rateIsEntered = false;
    /// Empty without a commissioning date.
    std::optional<Years> age;
    /// Empty without an age.
    std::optional<HealthScores> scores;
    /// Where more than age, place and duty make the score.
    std::optional<Reason> raisedBecause;
    bool isRaisedByRecords = false;
    /// The diagnosis finds nothing in the records that have raised the score, so only its lasting part counts.
    bool recordsAreSound = false;
    Record columns;
    /// Of an entered or fitted curve, in one of the years ahead.
    std::function<double(std::size_t year)> curveHazard;
};

std::function<double(std::size_t year)> yearlyHazardOf(const reliability::AgeCurve& curve);

/// The rate times what the health score makes of it, or an entered curve where that is more. It asks for a review where
/// `mayPropose`.
Evidence ageEvidence(Assessment& asset, Ageing ageing, bool mayPropose);

} // namespace remanence
