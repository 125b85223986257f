#pragma once

#include "core/engines/planning/programme.h"

#include <functional>
#include <variant>

namespace remanence::planning {

/// The first pinned candidate that a rule keeps from joining those before it.
struct Conflict {
    Rule rule;
    std::size_t candidate;
};

struct Solution {
    Ledger work;
    /// No plan gains more.
    double bound;

    [[nodiscard]] double gap() const;
};

/// Effort is counted in nodes and never in seconds, so that a plan is the same on any machine.
struct Effort {
    double wantedGap = 0.01;
    /// A factor on the nodes that are searched.
    double patience = 1;
    /// Called now and then with the share that is done. It may throw to stop the work.
    std::function<void(double)> report = [](double) {};
};

/// The plan of the greatest benefit, or one within its gap of that.
std::variant<Solution, Conflict> optimise(const Programme& programme, const Effort& effort = {});

} // namespace remanence::planning
