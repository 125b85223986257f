#include "core/engines/series/series.h"

#include <algorithm>
#include <iterator>

namespace remanence {
namespace {

/// The places of the first sample in the period and of the first after it.
std::pair<std::ptrdiff_t, std::ptrdiff_t> boundsOf(const Series& series, Period period) {
    const auto first = std::ranges::lower_bound(series.time, period.start);
    return {first - series.time.begin(), std::upper_bound(first, series.time.end(), period.end) - series.time.begin()};
}

} // namespace

std::size_t Series::countUntil(Instant end) const {
    return static_cast<std::size_t>(std::ranges::upper_bound(time, end) - time.begin());
}

Series within(const Series& series, Period period) {
    const auto [first, end] = boundsOf(series, period);
    return {{series.time.begin() + first, series.time.begin() + end},
            {series.value.begin() + first, series.value.begin() + end}};
}

void removePeriods(Series& series, std::vector<Period> periods) {
    if (periods.empty()) {
        return;
    }
    std::ranges::sort(periods, {}, &Period::start);
    std::vector<std::pair<std::ptrdiff_t, std::ptrdiff_t>> bounds(periods.size());
    std::ranges::transform(periods, bounds.begin(), [&series](Period period) { return boundsOf(series, period); });
    bounds.emplace_back(std::ssize(series.time), std::ssize(series.time));
    std::ptrdiff_t kept = bounds.front().first;
    std::ptrdiff_t next = kept;
    for (const auto& [first, end] : bounds) {
        if (first > next && next > kept) {
            std::copy(series.time.begin() + next, series.time.begin() + first, series.time.begin() + kept);
            std::copy(series.value.begin() + next, series.value.begin() + first, series.value.begin() + kept);
        }
        kept += std::max<std::ptrdiff_t>(0, first - next);
        next = std::max(next, end);
    }
    series.time.resize(static_cast<std::size_t>(kept));
    series.value.resize(static_cast<std::size_t>(kept));
}

std::vector<Instant> unitedTimes(const std::vector<const Series*>& all) {
    std::vector<Instant> times;
    for (const Series* series : all) {
        if (series->empty() || series->time == times) {
            continue;
        }
        std::vector<Instant> united;
        united.reserve(std::max(times.size(), series->size()));
        std::ranges::set_union(times, series->time, std::back_inserter(united));
        times = std::move(united);
    }
    return times;
}

} // namespace remanence
