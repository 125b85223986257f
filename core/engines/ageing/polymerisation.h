#pragma once

#include "core/engines/ageing/thermal_ageing.h"

namespace remanence::ageing {

/// The range of paper moisture that the constants cover. Outside it, the nearer end is taken.
inline constexpr double driestPaperPercent = 0.5;
inline constexpr double wettestPaperPercent = 3.5;

/// How fast 1/DP grows in an hour, times `scale`. There is one moisture for all hot-spots, or one for each.
std::vector<double> chainScissionRates(Paper paper, std::span<const double> hotSpotC,
                                       std::span<const double> moisturePercent, bool withAir, double scale = 1);

/// Chendong's estimate for kraft paper.
double dpFromFurfural(double furfuralPpm);

/// Life used is linear in 1/DP.
struct DpScale {
    double newDp;
    double endDp;

    [[nodiscard]] double wholeLife() const { return 1 / endDp - 1 / newDp; }

    [[nodiscard]] double usedAt(double dp) const { return dp >= newDp ? 0 : (1 / dp - 1 / newDp) / wholeLife(); }

    [[nodiscard]] double dpAt(double usedShare) const { return 1 / (1 / newDp + usedShare * wholeLife()); }
};

} // namespace remanence::ageing
