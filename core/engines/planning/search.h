#pragma once

#include "core/engines/planning/programme.h"

#include <functional>

namespace remanence::planning {

struct SearchResult {
    Ledger best;
    /// No choice among these candidates gains more.
    double bound;
};

/// Adds the best of some candidates to the fixed work, by GLPK's branch and bound. `goesOn` is asked at each node, with
/// the count of nodes and the result so far; it may throw.
SearchResult searchAmong(const Ledger& fixed, const std::vector<std::size_t>& candidates,
                         const std::function<bool(int nodes, const SearchResult&)>& goesOn);

} // namespace remanence::planning
