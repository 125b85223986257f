#pragma once

#include "core/engines/series/instant.h"

#include <optional>

namespace remanence {

/// A date with its range. A date that is absent beside an earliest one lies over 50 years ahead.
struct DateRange {
    std::optional<Instant> date;
    std::optional<Instant> earliest;
    std::optional<Instant> latest;
};

} // namespace remanence
