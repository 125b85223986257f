#pragma once

#include "core/assessment/trends.h"

namespace remanence {

// The readings of a transformer whose course can be projected.

std::vector<TrendReader> transformerTrends();
/// The gas that is furthest past its limit, where it has readings enough.
QString leadingGas(Assessment& asset);

} // namespace remanence
