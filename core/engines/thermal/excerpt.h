#pragma once

#include "core/engines/series/series.h"

namespace remanence::thermal {

// A fit runs its model through every sample about a hundred times, so a long, dense record is fitted on spans of it.
// Means over longer steps would cover all of it, but would bias the time constant by more than its standard error.

/// Whether a period has more samples of load than are fitted whole.
bool isTooLongToFit(const Measurements& measured, Period period);

/// Spans of about three days with both load and top-oil, spread over the period, in order of time. The last days with
/// both are among them. Where the two never meet, there is only the last span of load.
std::vector<Period> spansToFit(const Measurements& measured, Period period);

/// The samples of the spans as they are, each led by enough load and weather for a model to forget its start.
Measurements excerptOf(const Measurements& measured, const std::vector<Period>& spans);

} // namespace remanence::thermal
