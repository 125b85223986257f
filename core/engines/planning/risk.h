#pragma once

#include <array>
#include <bitset>
#include <optional>
#include <vector>

namespace remanence::planning {

/// `Constant` is what a new unit has too. `Finding` is what an alarm adds to the models.
enum class Cause { Constant, Age, Paper, Mechanism, Chamber, Finding };
inline constexpr std::size_t causeCount = 6;

/// Each cause's cumulative hazard within one year.
using YearHazards = std::array<double, causeCount>;
/// For each year from now.
using Hazards = std::vector<YearHazards>;

YearHazards hazardsBy(std::initializer_list<std::pair<Cause, double>> causes);
double hazardOf(double chanceOfFailure);
/// Over a span, from the chances of lasting to its start and to its end.
double hazardBetween(double lastingToStart, double lastingToEnd);
double chanceOfFailure(const YearHazards& hazards);
/// Scaled down where they give more than this chance.
YearHazards cappedAt(YearHazards hazards, double chance);
/// Of several estimates of one thing. Each gives its causes what it adds to the next lower one, so that work on one
/// cause leaves the others standing.
YearHazards greatestOf(std::vector<YearHazards> estimates);

/// Work removes a share of some causes for so many years, after which they go on from where they were.
struct Effect {
    std::bitset<causeCount> causes;
    double share;
    std::size_t lastsYears;
};

/// With the year at whose start it is done.
using DoneWork = std::vector<std::pair<std::size_t, Effect>>;

/// The chance of failure in each year, of the unit as it stands. A failure is a cost, and renews nothing.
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
