#include "core/engines/ageing/thermal_ageing.h"

#include "core/engines/series/scans.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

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

std::vector<Run> runsOf(std::span<const Instant> time, std::size_t first) {
    std::vector<Run> runs;
    while (first < time.size()) {
        const Duration interval = time[first] - time[first - 1];
        for (const std::size_t even = endOfEvenSteps(time, first); first < even;) {
            const Duration restOfDay = std::chrono::ceil<std::chrono::days>(time[first]) - time[first];
            const std::size_t end = interval > Duration{}
                                        ? std::min(even, first + 1 + static_cast<std::size_t>(restOfDay / interval))
                                        : even;
            runs.push_back({first, end, interval, end == time.size() || time[end] > endOfStretch(time[first])});
            first = end;
        }
    }
    return runs;
}

void ThermalAgeing::add(std::span<const Instant> time, std::span<const Run> runs, std::span<const double> rates,
                        const std::optional<Period>& oneOff, Hours longestInterval) {
    constexpr double curveStepH = 12;
    const auto addToCurve = [this](Instant at) {
        if (lossOverTimeH.empty() || lossOverTimeH.time.back() < at) {
            lossOverTimeH.add(at, lossOfLifeH);
        }
    };
    // Whole milliseconds, so that ten years of steps add up without rounding.
    auto coveredMs = std::chrono::round<Duration>(covered);
    for (const Run& run : runs) {
        if (lossOverTimeH.empty() || run.interval > longestInterval) {
            addToCurve(time[run.first - 1]);
        }
        if (run.interval > longestInterval) {
            for (std::size_t i = run.first; i < run.end; ++i) {
                gaps.push_back({time[i - 1], time[i]});
                inGaps += run.interval;
                addToCurve(time[i]);
            }
            continue;
        }
        const auto own = rates.subspan(run.first - runs.front().first, run.end - run.first);
        const Hours interval = run.interval;
        const double lossH = std::reduce(own.begin(), own.end()) * interval.count();
        lossOfLifeH += lossH;
        coveredMs += time[run.end - 1] - time[run.first - 1];
        if (!oneOff || oneOff->end < time[run.first] || oneOff->start > time[run.end - 1]) {
            usualLossH += lossH;
        } else {
            for (std::size_t i = 0; i < own.size(); ++i) {
                const bool isWithin = oneOff->contains(time[run.first + i]);
                usualLossH += isWithin ? 0 : own[i] * interval.count();
                oneOffCovered += isWithin ? interval : Hours{};
            }
        }
        if (run.endsStretch || lossOfLifeH - lossOverTimeH.value.back() >= curveStepH) {
            addToCurve(time[run.end - 1]);
        }
    }
    covered = coveredMs;
}

void addHotSpells(std::vector<HotSpell>& spells, std::span<const Instant> time, std::span<const Run> runs,
                  std::span<const double> hotSpotC, std::span<const double> rates, double limitC,
                  Hours longestInterval) {
    constexpr Days longestLull{7};
    for (const Run& run : runs) {
        const auto upToEnd = hotSpotC.first(run.interval <= longestInterval ? run.end : run.first);
        for (auto i = firstAbove(upToEnd, limitC, run.first); i < upToEnd.size();
             i = firstAbove(upToEnd, limitC, i + 1)) {
            if (spells.empty() || time[i] - spells.back().period.end > longestLull) {
                spells.push_back({{time[i], time[i]}, 0});
            }
            spells.back().period.end = time[i];
            spells.back().lossH += rates[i] * Hours(run.interval).count();
        }
    }
}

std::optional<Period> oneOffOverload(const std::vector<HotSpell>& spells, Hours covered) {
    constexpr Days longestSpell{31};
    constexpr Hours warmingAndCooling{12};
    if (spells.empty()) {
        return std::nullopt;
    }
    const double allH = std::accumulate(spells.begin(), spells.end(), 0.0,
                                        [](double sum, const HotSpell& spell) { return sum + spell.lossH; });
    const HotSpell worst = std::ranges::max(spells, {}, &HotSpell::lossH);
    const Period period{after(worst.period.start, -warmingAndCooling), after(worst.period.end, warmingAndCooling)};
    const bool isOneOff =
        worst.lossH > 0.75 * allH && worst.period.length() <= longestSpell && 4 * period.length() <= covered;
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
    ThermalAgeing ageing{.rate = std::vector<double>(hotSpotC.size())};
    evaluate(law.rates(), hotSpotC, ageing.rate);
    if (!time.empty()) {
        ageing.add(time, runsOf(time), std::span(ageing.rate).subspan(1), std::nullopt, longestInterval);
    }
    return ageing;
}

} // namespace remanence::ageing
