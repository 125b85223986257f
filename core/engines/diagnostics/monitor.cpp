#include "core/engines/diagnostics/monitor.h"

#include "core/engines/diagnostics/medians.h"
#include "core/engines/numerics/statistics.h"

#include <algorithm>

namespace remanence::diagnostics {
namespace {

std::optional<double> medianBefore(const Series& daily, Instant end, Days span, Instant from = Instant::min()) {
    const Instant start = after(end, -span);
    const std::size_t first = daily.countUntil(start);
    const std::size_t last = daily.countUntil(end);
    if (first == last || start < from) {
        return std::nullopt;
    }
    return numerics::median(std::span(daily.value).subspan(first, last - first));
}

/// The median of three days, less that of a week `span` before, less the rise of the 60 days before that, carried on.
/// Zero unless it is over a twentieth of that earlier level.
double excessPpm(const Series& daily, Instant time, Days span, Instant from) {
    constexpr Days earlierSpan{60};
    const auto now = medianBefore(daily, time, Days{3}, from);
    const auto then = medianBefore(daily, after(time, -span), Days{7}, from);
    if (!now || !then) {
        return 0;
    }
    const auto earlier = medianBefore(daily, after(time, -span - earlierSpan), Days{7}, from);
    const double excess = *now - *then - std::max(0.0, *then - earlier.value_or(*then)) * (span / earlierSpan);
    return excess > 0.05 * *then ? excess : 0;
}

std::optional<Excess> excessAt(const ByGas<Series>& daily, Instant time, Instant from) {
    constexpr double acetylenePpm = 0.6;
    for (const auto& [span, leastPpm] : {std::pair(Days{14}, 5.0), {Days{60}, 12.0}}) {
        const auto of = [&](Gas gas) { return Excess{gas, excessPpm(daily[gas], time, span, from), span}; };
        if (of(Gas::C2h4).ppm > leastPpm && of(Gas::Ch4).ppm > leastPpm / 3) {
            return of(Gas::C2h4);
        }
        if (of(Gas::C2h2).ppm > acetylenePpm) {
            return of(Gas::C2h2);
        }
    }
    return std::nullopt;
}

} // namespace

Series thinned(const Series& daily) {
    constexpr std::size_t wholeDays = 3;
    Series thin;
    for (std::size_t last = daily.size(); last > 0;) {
        const Instant end = daily.time[last - 1];
        const Days back = daily.time.back() - end;
        Days span{7};
        if (back > Years{1}) {
            span = 3 * month;
        } else if (back > month) {
            span = month;
        }
        const std::size_t first = thin.size() < wholeDays ? last - 1 : daily.countUntil(after(end, -span));
        thin.add(daily.time[(first + last) / 2], numerics::median(std::span(daily.value).subspan(first, last - first)));
        last = first;
    }
    std::ranges::reverse(thin.time);
    std::ranges::reverse(thin.value);
    return thin;
}

std::optional<Instant> frozenSince(const ByGas<Series>& daily) {
    constexpr std::size_t fewestDays = 14;
    std::optional<Instant> since;
    bool movesWhenLive = false;
    for (const Series& gas : daily.values) {
        if (gas.empty()) {
            continue;
        }
        std::size_t first = gas.size() - 1;
        while (first > 0 && gas.value[first - 1] == gas.value.back()) {
            --first;
        }
        if (gas.size() - first < fewestDays) {
            return std::nullopt;
        }
        since = std::max(since, std::optional(gas.time[first]));
        // A gas at its detection limit may well stand still.
        movesWhenLive = movesWhenLive || gas.value.back() >= 10;
    }
    return movesWhenLive ? since : std::nullopt;
}

std::vector<Instant> degassingsIn(const Series& monoxide, const Series& dioxide) {
    const auto fallsAt = [](const Series& gas, Instant time) {
        const std::size_t count = gas.countUntil(time);
        if (count < 2 || count == gas.size() || gas.value[count - 1] >= gas.value[count - 2]) {
            return false;
        }
        const double before = *medianBefore(gas, gas.time[count - 2], Days{7});
        return std::max(gas.value[count - 1], gas.value[count]) < 0.6 * before;
    };
    std::vector<Instant> degassings;
    for (const Instant time : monoxide.time) {
        if (fallsAt(monoxide, time) && fallsAt(dioxide, time)) {
            degassings.push_back(time);
        }
    }
    return degassings;
}

std::optional<Excess> excessIn(const ByGas<Series>& daily, Instant from) {
    const std::vector<Instant>& days =
        std::ranges::max(daily[Gas::C2h4].time, daily[Gas::C2h2].time, {}, std::ranges::size);
    if (days.size() < 2 || !excessAt(daily, days[days.size() - 2], from)) {
        return std::nullopt;
    }
    return excessAt(daily, days.back(), from);
}

} // namespace remanence::diagnostics
