#include "core/engines/diagnostics/medians.h"

#include "core/engines/numerics/statistics.h"

#include <algorithm>

namespace remanence::diagnostics {
namespace {

double medianBetween(const Series& readings, std::size_t first, std::size_t end) {
    return numerics::median(std::span(readings.value).subspan(first, end - first));
}

} // namespace

Series dailyMedians(const Series& readings) {
    using std::chrono::days;
    Series medians;
    for (std::size_t i = 0; i < readings.size(); ++i) {
        const Instant time = readings.time[i];
        if (i + 1 == readings.size() || floor<days>(readings.time[i + 1]) != floor<days>(time)) {
            medians.add(time, medianBetween(readings, readings.countUntil(time - days{1}), i + 1));
        }
    }
    return medians;
}

Series monthlyMedians(const Series& readings, Instant end, std::size_t mostMonths) {
    Series medians;
    for (std::size_t last = readings.countUntil(end); last > 0 && medians.size() < mostMonths;) {
        end = after(end, -month);
        const std::size_t first = readings.countUntil(end);
        if (first < last) {
            medians.add(readings.time[(first + last) / 2], medianBetween(readings, first, last));
        }
        last = first;
    }
    std::ranges::reverse(medians.time);
    std::ranges::reverse(medians.value);
    return medians;
}

std::vector<bool> comeFromMonitor(const std::vector<Instant>& times) {
    std::vector<bool> close(times.size());
    for (const auto& [count, span] : {std::pair<std::size_t, Days>(3, Days{1.5}), {10, month}}) {
        for (std::size_t end = count; end <= times.size(); ++end) {
            if (times[end - 1] - times[end - count] <= span) {
                std::fill_n(close.begin() + static_cast<std::ptrdiff_t>(end - count), count, true);
            }
        }
    }
    return close;
}

} // namespace remanence::diagnostics
