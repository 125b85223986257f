#pragma once

#include "core/engines/series/series.h"

namespace remanence::thermal {

// A fit runs its model through every sample about a hundred times, so a long, dense record is fitted on spans of it.
// Means over longer steps would cover all of it, but would bias the time constant by more than its standard error.

/// Of load: a year of minutes, or 17 years at a quarter of an hour.
inline constexpr std::size_t mostSamplesFittedWhole = 600'000;

std::size_t loadSamplesIn(const Measurements& measured, Period period);

/// About three days of a record.
struct Span {
    Period period;
    /// With those that lead up to it.
    std::size_t loadSamples;
    std::size_t topOilSamples;
};

/// All that have both load and top-oil, in order of time. Where the two never meet, only the last span of load.
std::vector<Span> spansIn(const Measurements& measured, Period period);

/// Some of those with top-oil, spread over all of them, with the last among them. Where none has any, the last of all.
std::vector<Period> spansToFit(std::vector<Span> all);

/// The samples of the spans as they are, each led by enough load and weather for a model to forget its start.
Measurements excerptOf(const Measurements& measured, const std::vector<Period>& spans);

} // namespace remanence::thermal
