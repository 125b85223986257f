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

std::optional<double> SeriesCursor::at(Instant time) {
    while (m_next < m_series->size() && m_series->time[m_next] < time) {
        ++m_next;
    }
    if (m_next < m_series->size() && m_series->time[m_next] == time) {
        return m_series->value[m_next];
    }
    return std::nullopt;
}

std::optional<double> SeriesCursor::interpolated(Instant time, Hours longestHole) {
    if (const auto exact = at(time)) {
        return exact;
    }
    if (m_next == 0 || m_next == m_series->size()) {
        return std::nullopt;
    }
    const Instant before = m_series->time[m_next - 1];
    const Hours hole = m_series->time[m_next] - before;
    if (hole > longestHole) {
        return std::nullopt;
    }
    const double first = m_series->value[m_next - 1];
    return first + (m_series->value[m_next] - first) * (Hours(time - before) / hole);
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
