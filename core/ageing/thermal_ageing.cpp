#include "core/ageing/thermal_ageing.h"

#include <algorithm>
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

double AgeingLaw::rate(double hotSpotC) const {
    return ownLine ? normalLifeH * std::exp(-ownLine->logLifeH(hotSpotC)) : ageingRate(paper, hotSpotC);
}

ThermalAgeing ageThermally(std::span<const Instant> time, std::span<const double> hotSpotC, const AgeingLaw& law,
                           Hours longestInterval) {
    std::vector<double> rates(hotSpotC.size());
    std::ranges::transform(hotSpotC, rates.begin(), [&law](double temperatureC) { return law.rate(temperatureC); });
    return ageAtRates(time, std::move(rates), longestInterval);
}

ThermalAgeing ageAtRates(std::span<const Instant> time, std::vector<double> rates, Hours longestInterval) {
    ThermalAgeing ageing{.rate = std::move(rates)};
    // Whole milliseconds, so that ten years of steps add up without rounding.
    Duration covered{};
    for (std::size_t i = 1; i < time.size(); ++i) {
        const Duration interval = time[i] - time[i - 1];
        if (interval > longestInterval) {
            ageing.gaps.push_back({time[i - 1], time[i]});
            ageing.inGaps += interval;
        } else {
            covered += interval;
            ageing.lossOfLifeH += ageing.rate[i] * Hours(interval).count();
        }
    }
    ageing.covered = covered;
    return ageing;
}

} // namespace remanence::ageing
