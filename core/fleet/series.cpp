#include "core/fleet/series.h"

#include <algorithm>
#include <iterator>

namespace remanence {
namespace {

Series selected(const Series& series, Period period, bool inside) {
    Series kept;
    for (std::size_t i = 0; i < series.size(); ++i) {
        if (period.contains(series.time[i]) == inside) {
            kept.add(series.time[i], series.value[i]);
        }
    }
    return kept;
}

} // namespace

Series within(const Series& series, Period period) {
    return selected(series, period, true);
}

Series without(const Series& series, Period period) {
    return selected(series, period, false);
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
