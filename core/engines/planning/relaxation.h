#pragma once

#include "core/engines/planning/programme.h"

namespace remanence::planning {

/// The programme with prices on money and outages in place of their limits, under which each asset chooses alone.
struct Relaxation {
    struct Verdict {
        std::size_t candidate;
        bool isChosen;
        /// No plan that decides it otherwise gains more than the bound less this.
        double regret;
    };

    /// No plan gains more.
    double bound;
    /// For each candidate that could join the fixed work, the closest call first.
    std::vector<Verdict> verdicts;
};

Relaxation relax(const Ledger& fixed);

} // namespace remanence::planning
