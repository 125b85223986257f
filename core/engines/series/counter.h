#pragma once

#include "core/engines/series/series.h"

#include <functional>

namespace remanence::quality {

/// The places of a counter's readings that it cannot have shown: a fall by under a half, a leap or dip that comes
/// back, and a last reading far beyond its pace. After one of the `resets` it may start from anything, and a reading
/// that `isConfirmed` stands.
std::vector<std::size_t> misreadingsOf(const Series& counter, const std::vector<Instant>& resets,
                                       const std::function<bool(Instant)>& isConfirmed);

} // namespace remanence::quality
