#pragma once

#include "core/assessment/verdict.h"

namespace remanence {

/// What one kind of test adds to a verdict.
struct TestEvidence {
    /// The best band that it allows. Empty where it says nothing about the band.
    std::optional<planning::Band> band;
    std::optional<Reason> reason;
    std::vector<Proposal> proposals;
    std::optional<Reason> shortage;
    std::vector<UsedInput> inputs;
};

/// The worse band stands, and the evidence behind it gives the main reason.
void weigh(Verdict& verdict, const TestEvidence& evidence, const Record& given);

} // namespace remanence
