#pragma once

#include "core/assessment/assessment.h"
#include "core/engines/diagnostics/frequency_response.h"

namespace remanence {

/// One winding's sweeps since the last baseline, each against the first.
struct WindingSweeps {
    QString winding;
    std::vector<Instant> times;
    std::vector<diagnostics::Sweep> sweeps;
    std::vector<diagnostics::SweepComparison> comparisons;

    /// The last sweep that could be compared; zero where there is none.
    [[nodiscard]] std::size_t latest() const;
    [[nodiscard]] Series deviationsDb() const;
};

/// An asset's frequency sweeps, and whether they show a winding to have moved.
struct WindingCheck {
    /// The worst first.
    std::vector<WindingSweeps> windings;

    /// The worst, where no name is given. Refuses a name that no sweep has.
    [[nodiscard]] const WindingSweeps* named(const QString& winding) const;
};

const WindingCheck& windingsOf(Assessment& asset);

} // namespace remanence
