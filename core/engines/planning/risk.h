#pragma once

#include <array>
#include <bitset>
#include <optional>
#include <vector>

namespace remanence::planning {

/// `Constant` is what a new unit has too. `Finding` is what an alarm adds to the models.
enum class Cause { Constant, Age, Paper, Mechanism, Chamber, Finding };
inline constexpr std::size_t causeCount = 6;

/// Each cause's cumulative hazard in each year from now.
using Hazards = std::vector<std::array<double, causeCount>>;

/// Work removes a share of some causes for so many years, after which they go on from where they were.
struct Effect {
    std::bitset<causeCount> causes;
    double share;
    std::size_t lastsYears;
};

/// With the year at whose start it is done.
using DoneWork = std::vector<std::pair<std::size_t, Effect>>;

/// The expected failures in each year. A unit that fails is replaced by a new one.
std::vector<double> yearlyFailures(const Hazards& hazards, const DoneWork& work = {});
double presentValue(const std::vector<double>& yearly, double discountRate);

struct Renewal {
    double shape;
    double scaleYears;
    /// Over that of a planned replacement.
    double failureCost;
    /// Continuous.
    double discountRate = 0;
    double failureFreeYears = 0;

    /// In planned replacements a year, where each unit is replaced at this age or when it fails.
    [[nodiscard]] double yearlyCost(double ageYears) const;
    /// Empty where it pays to run to failure.
    [[nodiscard]] std::optional<double> economicAgeYears() const;
};

} // namespace remanence::planning
