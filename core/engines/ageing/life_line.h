#pragma once

#include "core/engines/ageing/thermal_ageing.h"

namespace remanence::ageing {

struct AgeingTest {
    double temperatureC;
    double lifeH;
};

struct FittedLine {
    LifeLine line;
    /// NaN with only two tests.
    double errorOfA;
    double errorOfB;
};

/// Least squares on ln D. Empty without two different temperatures.
std::optional<FittedLine> fitLifeLine(LifeLine::Form form, const std::vector<AgeingTest>& tests);

} // namespace remanence::ageing
