#pragma once

#include "core/fleet/series.h"

#include <span>

namespace remanence::ageing {

enum class Paper { Kraft, Upgraded, Kraft55 };

/// The hot-spot at which the paper ages one hour in an hour.
double referenceHotSpotC(Paper paper);

/// V in IEC 60076-7, F_AA in IEEE C57.91.
double ageingRate(Paper paper, double hotSpotC);

struct ThermalAgeing {
    std::vector<double> rate;
    double lossOfLifeH = 0;
    Hours covered{};
    Hours inGaps{};
    std::vector<Period> gaps;

    /// Equivalent ageing: loss of life over covered time.
    [[nodiscard]] std::optional<double> meanRate() const;
};

/// Each interval ages at the rate of its end. One longer than `longestInterval` is a gap, and adds nothing.
ThermalAgeing ageThermally(std::span<const Instant> time, std::span<const double> hotSpotC, Paper paper,
                           Hours longestInterval);

} // namespace remanence::ageing
