#pragma once

#include "core/engines/health/tables.h"

namespace remanence::health {

// The health score of CNAIM 2.1, from 0.5 for a new asset to 10. Whatever is empty here is not known.

inline constexpr double newScore = 0.5;

struct Oil {
    std::optional<double> moisturePpm;
    std::optional<double> acidityMgKohG;
    std::optional<double> breakdownKv;
};

/// In ppm, by `h2`, `ch4`, `c2h4`, `c2h6` and `c2h2`.
using Gases = std::map<std::string, double>;

struct Unit {
    std::string assetClass;
    double ageYears = 0;
    std::optional<double> tapAgeYears;
    std::optional<double> yearBuilt;
    bool hasTapChanger = true;
    bool hasNewTruck = false;

    std::optional<double> coastKm;
    std::optional<double> altitudeM;
    std::optional<double> corrosionCategory;
    /// `indoor` or `outdoor`.
    std::string placement;
    std::optional<double> utilisationPercent;
    std::optional<double> tapsPerDay;
    bool isHighDuty = false;

    /// Each input's state.
    std::map<std::string, std::string> conditions;
    Oil oil;
    Oil tapOil;
    Gases gases;
    Gases previousGases;
    /// Ours, and no part of the method: gases that raise no alarm take no factor, and a collar of 6.5 at most.
    bool tempersGases = false;
    std::optional<double> furfuralPpm;
    double reliabilityFactor = 1;
    double reliabilityCollar = newScore;
};

/// A collar is a least score.
struct Modifier {
    double factor = 1;
    double collar = newScore;
};

/// The main tank or the breaker itself, or the tap changer.
struct Component {
    double dutyFactor = 1;
    double expectedLifeYears = 0;
    double initialRate = 0;
    double initialScore = 0;
    /// By `observed`, `measured`, `oil`, `dga` and `ffa`.
    std::map<std::string, Modifier> modifiers;
    Modifier overall;
    double score = 0;
    double forecastRate = 0;
    double ageingReduction = 1;

    [[nodiscard]] double scoreAfter(double years) const;
};

struct Score {
    double locationFactor = 1;
    /// By `main` and `tap`.
    std::map<std::string, Component> components;

    /// The worse component's.
    [[nodiscard]] double after(double years) const;
};

Score scoreOf(const Unit& unit, const Tables& tables);
/// For a type that the method leaves out.
Score scoreByAge(double ageYears, double lifeYears);

/// The maximum and multiple increment of at most `mostFactors`.
double combined(std::vector<double> factors, std::size_t mostFactors, double divider);
/// The failures a year at this score, small defects among them.
double probabilityOfFailure(double score, const std::string& assetClass, const Tables& tables);
/// That probability over a sound asset's, which is the same for every class.
double failureRatio(double score);

} // namespace remanence::health
