#pragma once

#include "core/base/progress.h"
#include "core/store/change.h"

namespace remanence {

struct SampleOptions {
    int transformers = 28;
    double years = 3;
    int stepMinutes = 60;
    std::uint64_t seed = 1;
};

/// Makes a synthetic fleet whose records end at `end`, through the same import and assessment as real data.
/// Refuses a path that exists, and leaves no file if it fails.
void createSampleFleet(const QString& path, const SampleOptions& options, Instant end, const Stamp& stamp,
                       Progress& progress);

} // namespace remanence
