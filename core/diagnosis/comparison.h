#pragma once

#include "core/diagnosis/observations.h"
#include "core/diagnosis/work_log.h"

namespace remanence {

extern const Wording pastLimit;

/// One track against all its limits.
struct Compared {
    std::vector<Comparison> comparisons;
    /// The worst of them, where any is passed. Its grade is good where steadiness excuses it.
    std::optional<Symptom> symptom;
};

/// By the first `count` of its readings.
Compared compareWithLimits(const Track& track, std::size_t count, const AssetRecords& records, Inputs& inputs,
                           const WorkLog& work);

} // namespace remanence
