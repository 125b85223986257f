#pragma once

#include "core/assessment/assessment.h"

namespace remanence {

/// How an asset fails with nothing found on it.
struct Ageing {
    /// λ: what a new one has too.
    double ratePerYear;
    bool rateIsEntered = false;
    /// Empty without a commissioning date.
    std::optional<Years> age;
    /// In one of the years ahead. Empty without an age.
    std::function<double(std::size_t year)> curveHazard;
    bool curveIsEntered = false;
};

std::function<double(std::size_t year)> yearlyHazardOf(const reliability::AgeCurve& curve);

/// The greater of the rate and the curve, which is fair at worst unless it was entered. It asks for a review where
/// `mayPropose`.
Evidence ageEvidence(Assessment& asset, const Ageing& ageing, bool mayPropose);

} // namespace remanence
