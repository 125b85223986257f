#pragma once

#include "core/assessment/assessment.h"
#include "core/assets/checks/thresholds.h"

namespace remanence {

/// The latest test of one quantity in one position, held against one thing.
struct TestResult {
    enum class Against { Limit, First, Nameplate, Sisters, Breaks };

    /// Against anything but a limit, its value is the difference in per cent; for timing between poles, in ms.
    Graded graded;
    Against against;
    /// The reading that stands out.
    double reading;
    /// The test before was poor in the same way.
    bool isConfirmed = false;
};

struct TestResults {
    std::vector<TestResult> results;
    /// By quantity, the latest test of those that nothing could be held against.
    std::map<QString, Instant> unjudged;
};

const TestResults& testResultsOf(Assessment& asset);
/// A test that could not be judged earns no band.
std::optional<Instant> lastJudgedTest(Assessment& asset);

} // namespace remanence
