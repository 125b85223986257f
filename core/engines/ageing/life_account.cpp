#include "core/engines/ageing/life_account.h"

#include <algorithm>

namespace remanence::ageing {
namespace {

void addRecordToCurve(LifeAccount& account, const ThermalAgeing& ageing) {
    const Series& lossH = ageing.lossOverTimeH;
    double estimatedH = account.enteredH + account.beforeRecordH;
    auto gap = ageing.gaps.begin();
    for (std::size_t i = 0; i < lossH.size(); ++i) {
        if (gap != ageing.gaps.end() && gap->end == lossH.time[i]) {
            estimatedH += account.meanRate * (gap++)->length().count();
        }
        account.consumedOverTimeH.add(lossH.time[i], estimatedH + lossH.value[i]);
    }
}

} // namespace

std::optional<Instant> LifeAccount::dateOfLife(double lifeH, double rateFactor) const {
    // Within the entered life only the total is known, so the factor scales how long ago the date lies.
    const double targetH = enteredH + (lifeH - enteredH) * (lifeH <= enteredH ? rateFactor : 1 / rateFactor);
    const Series& curve = consumedOverTimeH;
    const auto reached = static_cast<std::size_t>(std::ranges::lower_bound(curve.value, targetH) - curve.value.begin());
    if (reached == 0) {
        return curve.time.front();
    }
    if (reached < curve.size()) {
        const double share = (targetH - curve.value[reached - 1]) / (curve.value[reached] - curve.value[reached - 1]);
        return after(curve.time[reached - 1], share * Hours(curve.time[reached] - curve.time[reached - 1]));
    }
    const Hours ahead{(targetH - curve.value.back()) / meanRate};
    return ahead < longestShownLife ? std::optional(after(curve.time.back(), ahead)) : std::nullopt;
}

std::optional<LifeAccount> accountForLife(const ThermalAgeing& ageing, const ServiceHistory& history, Instant asOf) {
    const auto meanRate = ageing.usualRate();
    if (!meanRate) {
        return std::nullopt;
    }
    const std::vector<Instant>& time = ageing.lossOverTimeH.time;
    LifeAccount account{.enteredH = history.priorLifeH.value_or(0),
                        .measuredH = ageing.lossOfLifeH,
                        .inGapsH = *meanRate * ageing.inGaps.count(),
                        .sinceRecordH = *meanRate * Hours(asOf - time.back()).count(),
                        .meanRate = *meanRate};
    if (history.commissioned && *history.commissioned < time.front()) {
        account.consumedOverTimeH.add(*history.commissioned, 0);
        if (!history.priorLifeH) {
            account.beforeRecordH = *meanRate * Hours(time.front() - *history.commissioned).count();
        }
    }
    addRecordToCurve(account, ageing);
    if (asOf > time.back()) {
        account.consumedOverTimeH.add(asOf, account.consumedH());
    }
    return account;
}

std::optional<LifeAccount> accountFromReadings(const Series& consumedH, Instant asOf) {
    if (consumedH.size() < 2 || consumedH.time.front() == consumedH.time.back()) {
        return std::nullopt;
    }
    const double rate = (consumedH.value.back() - consumedH.value.front()) /
                        Hours(consumedH.time.back() - consumedH.time.front()).count();
    LifeAccount account{.enteredH = consumedH.value.back(),
                        .sinceRecordH = rate * Hours(asOf - consumedH.time.back()).count(),
                        .meanRate = rate,
                        .consumedOverTimeH = consumedH};
    if (asOf > consumedH.time.back()) {
        account.consumedOverTimeH.add(asOf, account.consumedH());
    }
    return account;
}

Series withoutResets(Series counter) {
    double carried = 0;
    double previous = 0;
    for (double& value : counter.value) {
        // A small fall is the last digit's jitter; only a fall to under half is a new start.
        carried += value < previous / 2 ? previous : 0;
        previous = value < previous / 2 ? value : std::max(previous, value);
        value = carried + previous;
    }
    return counter;
}

bool MonitorComparison::disagrees() const {
    // A factor of two is 6 K of hot-spot. Under a day of life, a counter's resolution could explain it.
    const auto [smallerH, largerH] = std::minmax(monitorH, computedH);
    return largerH > 2 * smallerH && largerH - smallerH > 24;
}

std::optional<MonitorComparison> compareWithMonitor(const LifeAccount& account, const Series& monitorLifeH) {
    SeriesCursor computed(account.consumedOverTimeH);
    std::optional<MonitorComparison> sums;
    std::optional<double> previousH;
    for (std::size_t i = 0; i < monitorLifeH.size(); ++i) {
        const auto computedH = computed.interpolated(monitorLifeH.time[i], Hours::max());
        // A counter that falls was reset; that step tells nothing.
        if (computedH && previousH && monitorLifeH.value[i] >= monitorLifeH.value[i - 1]) {
            const MonitorComparison before = sums.value_or(MonitorComparison{0, 0});
            sums = {before.monitorH + monitorLifeH.value[i] - monitorLifeH.value[i - 1],
                    before.computedH + *computedH - *previousH};
        }
        previousH = computedH;
    }
    return sums;
}

} // namespace remanence::ageing
