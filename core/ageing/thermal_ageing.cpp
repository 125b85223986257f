#include "core/ageing/thermal_ageing.h"

#include <cmath>

namespace remanence::ageing {

double referenceHotSpotC(Paper paper) {
    switch (paper) {
    case Paper::Upgraded: return 110;
    case Paper::Kraft55: return 95;
    case Paper::Kraft: break;
    }
    return 98;
}

double ageingRate(Paper paper, double hotSpotC) {
    const double referenceC = referenceHotSpotC(paper);
    if (paper == Paper::Kraft) {
        return std::exp2((hotSpotC - referenceC) / 6);
    }
    // The standards add 273, not 273.15, and their tables follow from that.
    return std::exp(15000 / (referenceC + 273) - 15000 / (hotSpotC + 273));
}

std::optional<double> ThermalAgeing::meanRate() const {
    return covered > Hours{} ? std::optional(lossOfLifeH / covered.count()) : std::nullopt;
}

ThermalAgeing ageThermally(std::span<const Instant> time, std::span<const double> hotSpotC, Paper paper,
                           Hours longestInterval) {
    ThermalAgeing ageing;
    ageing.rate.reserve(time.size());
    // Whole milliseconds, so that ten years of steps add up without rounding.
    Duration covered{};
    for (std::size_t i = 0; i < time.size(); ++i) {
        ageing.rate.push_back(ageingRate(paper, hotSpotC[i]));
        if (i == 0) {
            continue;
        }
        const Duration interval = time[i] - time[i - 1];
        if (interval > longestInterval) {
            ageing.gaps.push_back({time[i - 1], time[i]});
            ageing.inGaps += interval;
        } else {
            covered += interval;
            ageing.lossOfLifeH += ageing.rate.back() * Hours(interval).count();
        }
    }
    ageing.covered = covered;
    return ageing;
}

} // namespace remanence::ageing
