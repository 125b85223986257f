#pragma once

#include "core/engines/ageing/thermal_ageing.h"
#include "core/engines/numerics/least_squares.h"

namespace remanence::ageing {

/// The correction holds for hours cooler than this.
inline constexpr double correctedBelowC = 90;

/// Life by a reference method, as a straight line over the thermal life of a year.
struct Correction {
    double slope;
    double interceptH;
};

std::vector<double> correctedRates(std::span<const double> rates, std::span<const double> hotSpotC,
                                   const Correction& correction);

/// The paired t-test of thermal less reference life.
struct PairedTest {
    double meanH;
    double deviationH;
    /// Half the width of the mean's 95 % interval.
    double marginH;
    /// Empty where all differences are the same.
    std::optional<double> t;
    std::optional<double> p;
};

/// Needs two pairs or more.
PairedTest pairedTest(std::span<const double> thermalH, std::span<const double> referenceH);

/// How many pairs would narrow that margin to `precisionH`.
double pairsNeeded(double deviationH, double precisionH);

/// A polynomial of reference life over thermal life, with its analysis of variance.
struct Regression {
    numerics::Fit fit;
    double explainedSquares;
    double residualFreedom;
    /// Empty where the points lie exactly on the curve.
    std::optional<double> f;
    /// The error in predicting each pair from all the others. Empty where one pair alone fixes the curve.
    std::optional<double> leaveOneOutErrorH;
};

/// Empty with too few different thermal lives to leave a degree of freedom.
std::optional<Regression> regress(std::span<const double> thermalH, std::span<const double> referenceH, int degree);

} // namespace remanence::ageing
