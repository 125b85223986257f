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

Series without(const Series& series, Period period) {
    const auto [first, end] = boundsOf(series, period);
    Series kept = series;
    kept.time.erase(kept.time.begin() + first, kept.time.begin() + end);
    kept.value.erase(kept.value.begin() + first, kept.value.begin() + end);
    return kept;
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
