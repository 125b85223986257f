#pragma once

#include "core/assessment/assessment.h"
#include "core/assessment/limit_findings.h"

namespace remanence {

/// The latest test of one quantity in one position, held against one thing.
struct TestResult {
    /// Against anything but a level, its value is the difference in per cent; for timing between poles, in ms.
    Graded graded;
    Against against;
    /// The reading that stands out.
    double reading;
};

struct TestResults {
    /// The worst first.
    std::vector<TestResult> results;
    /// By quantity, the latest test of those that nothing could be held against.
    std::map<QString, Instant> unjudged;
};

/// Of all that no check of a component judges, and of the limits that the planner has added to what one does.
const TestResults& testResultsOf(Assessment& asset);
/// A test that could not be judged earns no band.
std::optional<Instant> lastJudgedTest(Assessment& asset);

Quantity::Phases phasesOf(const QString& quantity);

} // namespace remanence
