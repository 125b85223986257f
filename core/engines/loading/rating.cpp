#include "core/engines/loading/rating.h"

#include "core/engines/numerics/calculus.h"
#include "core/engines/numerics/statistics.h"
#include "core/engines/thermal/stepper.h"

namespace remanence::loading {
namespace {

using thermal::Stepper;

/// Any unit has long settled by then.
constexpr Hours settled{240};

struct Peaks {
    double hotSpotC;
    double topOilC;
    Hours watched{};

    /// With room for a rounding error, so that a load that just meets a limit does not pass it.
    [[nodiscard]] std::optional<Bound> passed(const Limits& limits) const {
        const std::array excessK{hotSpotC - limits.hotSpotC, topOilC - limits.topOilC, hotSpotC - limits.bubbleC};
        const auto* worst = std::ranges::max_element(excessK);
        return *worst > 1e-9 ? std::optional(static_cast<Bound>(1 + (worst - excessK.begin()))) : std::nullopt;
    }
};

Stepper steadyAt(const thermal::Unit& unit, double loadPu, double ambientC) {
    Stepper stepper(unit);
    stepper.settle({loadPu, ambientC});
    return stepper;
}

Peaks peaksOf(const Stepper& stepper) {
    return {stepper.hotSpotC(), stepper.topOilC()};
}

/// Until the duration is over or a limit is passed. The steps are short while the hot-spot may overshoot.
Peaks watch(Stepper stepper, double loadPu, double ambientC, Hours duration, const Limits& limits) {
    Peaks peaks = peaksOf(stepper);
    while (peaks.watched < duration && !peaks.passed(limits)) {
        const Hours step = std::min(duration - peaks.watched, std::max(Hours(Minutes{0.25}), peaks.watched / 100));
        stepper.advance(step, {loadPu, ambientC});
        peaks = {std::max(peaks.hotSpotC, stepper.hotSpotC()), std::max(peaks.topOilC, stepper.topOilC()),
                 peaks.watched + step};
    }
    return peaks;
}

/// How far into a step the first limit is passed, which is known to be passed at its end.
Hours timeToPass(const Stepper& before, const LoadStep& step, const Limits& limits) {
    const auto isPassed = [&](double hours) {
        Stepper stepper = before;
        stepper.advance(Hours(hours), {step.loadPu, step.ambientC});
        return peaksOf(stepper).passed(limits) ? 1.0 : -1.0;
    };
    return Hours(numerics::rootBetween(isPassed, 0, step.length.count()).value_or(0));
}

Rating highestLoad(const std::function<Peaks(double)>& peaksAt, double allowedPu, const Limits& limits) {
    if (const auto passed = peaksAt(allowedPu).passed(limits)) {
        return {std::nullopt, *passed};
    }
    Bound bound = limits.loadBound;
    double tooHighPu = limits.loadPu;
    double triedPu = tooHighPu;
    while (tooHighPu - allowedPu > 1e-8) {
        const auto passed = peaksAt(triedPu).passed(limits);
        (passed ? tooHighPu : allowedPu) = triedPu;
        bound = passed.value_or(bound);
        triedPu = (allowedPu + tooHighPu) / 2;
    }
    const Peaks peaks = peaksAt(allowedPu);
    return {allowedPu, bound, peaks.hotSpotC, peaks.topOilC};
}

} // namespace

Rating continuousRating(const thermal::Unit& unit, double ambientC, const Limits& limits) {
    return highestLoad([&](double loadPu) { return peaksOf(steadyAt(unit, loadPu, ambientC)); }, 0, limits);
}

Rating timedRating(const thermal::Unit& unit, double ambientC, const Limits& limits, double preloadPu, Hours duration) {
    if (preloadPu > limits.loadPu) {
        return {std::nullopt, limits.loadBound};
    }
    const Stepper before = steadyAt(unit, preloadPu, ambientC);
    return highestLoad(
        [&](double loadPu) { return watch(before, loadPu, ambientC, std::min(duration, settled), limits); }, preloadPu,
        limits);
}

std::optional<TimeLeft> timeLeft(const thermal::Unit& unit, double ambientC, const Limits& limits, double preloadPu,
                                 double loadPu) {
    if (loadPu > limits.loadPu) {
        return TimeLeft{{}, limits.loadBound};
    }
    const Stepper before = steadyAt(unit, preloadPu, ambientC);
    const Peaks peaks = watch(before, loadPu, ambientC, settled, limits);
    const auto bound = peaks.passed(limits);
    if (!bound) {
        return std::nullopt;
    }
    const auto isPassed = [&](double hours) {
        return watch(before, loadPu, ambientC, Hours(hours), limits).passed(limits) ? 1.0 : -1.0;
    };
    return TimeLeft{Hours(numerics::rootBetween(isPassed, 0, peaks.watched.count() * 1.001).value_or(0)), *bound};
}

LoadTrial tryLoad(const thermal::Unit& unit, const ageing::AgeingLaw& law, const Limits& limits, const LoadStep& before,
                  const std::vector<LoadStep>& steps, const thermal::Unit* unitBefore) {
    Stepper stepper = steadyAt(unit, before.loadPu, before.ambientC);
    if (unitBefore != nullptr) {
        const Stepper cooler = steadyAt(*unitBefore, before.loadPu, before.ambientC);
        stepper.begin({cooler.topOilC(), cooler.hotSpotC() - cooler.topOilC()}, {before.loadPu, before.ambientC});
    }
    LoadTrial trial;
    const auto record = [&](Hours time, double loadPu) {
        trial.curve.push_back({time, loadPu, stepper.hotSpotC(), stepper.topOilC()});
        trial.peakPu = std::max(trial.peakPu, loadPu);
        trial.peakHotSpotC = std::max(trial.peakHotSpotC, stepper.hotSpotC());
        trial.peakTopOilC = std::max(trial.peakTopOilC, stepper.topOilC());
        const auto bound = loadPu > limits.loadPu + 1e-9 ? limits.loadBound : peaksOf(stepper).passed(limits);
        if (bound && !trial.passed) {
            trial.passed = {time, *bound};
        }
    };
    Hours start{0};
    for (const LoadStep& step : steps) {
        record(start, step.loadPu);
        const Hours followed = std::min(step.length, settled);
        for (Hours done{0}; done < followed;) {
            const Hours part = std::min(followed - done, std::max(Hours(Minutes{0.25}), done / 100));
            const double rateBefore = law.rate(stepper.hotSpotC());
            const Stepper atStart = stepper;
            stepper.advance(part, {step.loadPu, step.ambientC});
            if (const auto bound = peaksOf(stepper).passed(limits); bound && !trial.passed) {
                trial.passed = {start + done + timeToPass(atStart, {part, step.loadPu, step.ambientC}, limits), *bound};
            }
            trial.lifeLostH += part.count() * (rateBefore + law.rate(stepper.hotSpotC())) / 2;
            done += part;
            record(start + done, step.loadPu);
        }
        trial.lifeLostH += (step.length - followed).count() * law.rate(stepper.hotSpotC());
        start += step.length;
    }
    // A kelvin is worth about a hundredth of the rating.
    const std::array margins{100 * (limits.loadPu - trial.peakPu), limits.hotSpotC - trial.peakHotSpotC,
                             limits.topOilC - trial.peakTopOilC, limits.bubbleC - trial.peakHotSpotC};
    const auto nearest = static_cast<Bound>(std::ranges::min_element(margins) - margins.begin());
    trial.binding = trial.passed ? trial.passed->bound : nearest == Bound::Current ? limits.loadBound : nearest;
    return trial;
}

std::optional<double> normalAgeingFactor(const thermal::Unit& unit, const ageing::AgeingLaw& law, double ambientC,
                                         const std::vector<double>& dayPu) {
    constexpr int daysToSettle = 3;
    constexpr int stepsInSample = 4;
    const auto logMeanRate = [&](double factor) {
        Stepper stepper = steadyAt(unit, factor * numerics::mean(dayPu), ambientC);
        std::vector<double> rates;
        for (int day = 0; day <= daysToSettle; ++day) {
            rates.clear();
            for (std::size_t step = 0; step < stepsInSample * dayPu.size(); ++step) {
                stepper.advance(Days{1} / (stepsInSample * static_cast<double>(dayPu.size())),
                                {factor * dayPu[step / stepsInSample], ambientC});
                rates.push_back(law.rate(stepper.hotSpotC()));
            }
        }
        return std::log(numerics::mean(rates));
    };
    const double peakPu = std::ranges::max(dayPu);
    return peakPu > 0 ? numerics::rootBetween(logMeanRate, 0, 3 / peakPu) : std::nullopt;
}

} // namespace remanence::loading
