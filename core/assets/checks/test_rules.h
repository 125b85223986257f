#pragma once

#include "core/assessment/assessment.h"
#include "core/assets/checks/thresholds.h"

namespace remanence {

/// What the readings of one quantity are held against.
struct TestRules {
    std::optional<Threshold> limit;
    /// These are in per cent: of a rise, or of any change where `eitherWay`. Timing between poles is in ms.
    std::optional<Threshold> first;
    std::optional<Threshold> nameplate;
    std::optional<Threshold> sisters;
    /// Between the breaks of one pole.
    std::optional<Threshold> breaks;
    bool eitherWay = false;
};

/// With the planner's own limit in place of the usual one.
TestRules testRulesOf(const QString& quantity, Assessment& asset);

/// What the nameplate gives for the principal tap. Empty where it gives none.
std::optional<double> nameplateValueOf(const QString& quantity, const Record& nameplate);

} // namespace remanence
