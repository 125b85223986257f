#pragma once

#include "core/engines/series/instant.h"

#include <optional>
#include <span>

namespace remanence {

// Searches that pass over long quiet parts of a series several times as fast as a plain one.

/// The place of the first value above a level, from `from` on, or else the number of values.
std::size_t firstAbove(std::span<const double> values, double level, std::size_t from = 0);
/// Whether any value is above a level, whatever its sign.
bool anyBeyond(std::span<const double> values, double level);
/// The highest value once the highest one in so many are left out. A NaN counts for nothing.
std::optional<double> nearHighest(std::span<const double> values, std::size_t oneIn);
/// The place of the first time after `first` that does not follow its predecessor as `first` did, or else the number of
/// times. `first` is 1 or more.
std::size_t endOfEvenSteps(std::span<const Instant> time, std::size_t first);

} // namespace remanence
