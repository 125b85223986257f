#pragma once

#include "core/assessment/limits.h"
#include "core/engines/reliability/condenser.h"

namespace remanence {

/// The tan δ and capacitance of one piece of insulation, from commissioning or the latest new baseline on.
struct DielectricHistory {
    /// Blank for the main insulation of a single unit.
    QString place;
    /// The thin insulation between a bushing's test tap and its flange.
    bool isC2 = false;
    std::vector<reliability::TanDeltaReading> readings;
    reliability::CorrectedReadings corrected{};
    Series capacitancePf;
    /// It stands for the first reading, until a new baseline.
    std::optional<double> nameplatePf;

    /// Since the first reading; empty with fewer than two.
    [[nodiscard]] std::optional<double> capacitanceChange() const;
};

/// Never empty. The main insulation with the highest tan δ comes first.
std::vector<DielectricHistory> dielectricHistoriesOf(const AssetRecords& records, Inputs& inputs, double baseAlphaPerK);

} // namespace remanence
