#include "core/engines/ageing/thermal_ageing.h"

#include <algorithm>
#include <cmath>
#include <numbers>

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

numerics::Exponential montsingerRate(double referenceC) {
    return {0, std::numbers::ln2 / 6, referenceC};
}

numerics::Exponential arrheniusRate(double referenceC) {
    return {15000 / (referenceC + 273), -15000, -273, true};
}

namespace {

double referenceInEsterC(Paper paper) {
    return paper == Paper::Upgraded ? 130 : 110;
}

} // namespace

numerics::Exponential AgeingLaw::rates() const {
    if (!ownLine && inEster) {
        return arrheniusRate(referenceInEsterC(paper));
    }
    if (!ownLine) {
        return (paper == Paper::Kraft ? montsingerRate : arrheniusRate)(referenceHotSpotC(paper));
    }
    const double constant = std::log(normalLifeH) - ownLine->a;
    return ownLine->form == LifeLine::Form::Dakin ? numerics::Exponential{constant, -ownLine->b, -273, true}
                                                  : numerics::Exponential{constant, ownLine->b};
}

std::optional<double> ThermalAgeing::meanRate() const {
    return covered > Hours{} ? std::optional(lossOfLifeH / covered.count()) : std::nullopt;
}

std::optional<double> ThermalAgeing::usualRate() const {
    return oneOffCovered > Hours{} ? std::optional(usualLossH / (covered - oneOffCovered).count()) : meanRate();
}

void ThermalAgeing::countOnce(std::span<const Instant> time, const std::optional<Period>& overload,
                              Hours longestInterval) {
    for (std::size_t i = 1; overload && i < time.size(); ++i) {
        if (const Hours interval = time[i] - time[i - 1]; interval <= longestInterval) {
            const bool isWithin = overload->contains(time[i]);
            usualLossH += isWithin ? 0 : rate[i] * interval.count();
            oneOffCovered += isWithin ? interval : Hours{};
        }
    }
}

std::optional<Period> oneOffOverload(std::span<const Instant> time, std::span<const double> hotSpotC, double limitC,
                                     const ThermalAgeing& ageing, Hours longestInterval) {
    struct Spell {
        Period period;
        double lossH;
    };

    constexpr Days longestLull{7};
    constexpr Days longestSpell{31};
    constexpr Hours warmingAndCooling{12};
    std::vector<Spell> spells;
    double allH = 0;
    for (std::size_t i = 1; i < time.size(); ++i) {
        if (hotSpotC[i] > limitC && time[i] - time[i - 1] <= longestInterval) {
            if (spells.empty() || time[i] - spells.back().period.end > longestLull) {
                spells.push_back({{time[i], time[i]}, 0});
            }
            const double lossH = ageing.rate[i] * Hours(time[i] - time[i - 1]).count();
            spells.back() = {{spells.back().period.start, time[i]}, spells.back().lossH + lossH};
            allH += lossH;
        }
    }
    if (spells.empty()) {
        return std::nullopt;
    }
    const Spell worst = std::ranges::max(spells, {}, &Spell::lossH);
    const Period period{after(worst.period.start, -warmingAndCooling), after(worst.period.end, warmingAndCooling)};
    const bool isOneOff =
        worst.lossH > 0.75 * allH && worst.period.length() <= longestSpell && 4 * period.length() <= ageing.covered;
    return isOneOff ? std::optional(period) : std::nullopt;
}

double AgeingLaw::rate(double hotSpotC) const {
    if (!ownLine && inEster) {
        return std::exp(15000 / (referenceInEsterC(paper) + 273) - 15000 / (hotSpotC + 273));
    }
    return ownLine ? normalLifeH * std::exp(-ownLine->logLifeH(hotSpotC)) : ageingRate(paper, hotSpotC);
}

ThermalAgeing ageThermally(std::span<const Instant> time, std::span<const double> hotSpotC, const AgeingLaw& law,
                           Hours longestInterval) {
    std::vector<double> rates(hotSpotC.size());
    evaluate(law.rates(), hotSpotC, rates);
    return ageAtRates(time, std::move(rates), longestInterval);
}

ThermalAgeing ageAtRates(std::span<const Instant> time, std::vector<double> rates, Hours longestInterval) {
    ThermalAgeing ageing{.rate = std::move(rates)};
    // Whole milliseconds, so that ten years of steps add up without rounding.
    Duration covered{};
    for (std::size_t first = 1, end = 1; first < time.size(); first = end) {
        // A run of equal intervals at a time, which leaves one addition for each sample.
        const Duration interval = time[first] - time[first - 1];
        const bool isGap = interval > longestInterval;
        double sum = 0;
        do {
            sum += ageing.rate[end++];
        } while (!isGap && end < time.size() && time[end] - time[end - 1] == interval);
        if (isGap) {
            ageing.gaps.push_back({time[first - 1], time[first]});
            ageing.inGaps += interval;
        } else {
            covered += time[end - 1] - time[first - 1];
            ageing.lossOfLifeH += sum * Hours(interval).count();
        }
    }
    ageing.covered = covered;
    return ageing;
}

} // namespace remanence::ageing
