#include "core/engines/series/flags.h"

#include <algorithm>
#include <cmath>

namespace remanence::quality {
namespace {

constexpr Hours shortestFreeze{12};
constexpr std::size_t fewestFrozenSamples = 6;
constexpr std::size_t fewestSamplesForSpikes = 20;
/// A spike stands this many times further from both neighbours than nine steps in ten are long.
constexpr double spikeInSteps = 6;

/// States and counters rightly hold still, and rightly jump.
bool variesSmoothly(Channel channel) {
    return channel != Channel::Energised && channel != Channel::CoolingFraction && channel != Channel::MonitorLifeH &&
           channel != Channel::FansRunning;
}

void addFrozen(std::vector<Flag>& flags, const Series& series) {
    for (std::size_t first = 0; first < series.size();) {
        std::size_t end = first + 1;
        while (end < series.size() && series.value[end] == series.value[first]) {
            ++end;
        }
        const Period period{series.time[first], series.time[end - 1]};
        // A steady zero is an outage or a calm, and no fault of the sensor.
        if (series.value[first] != 0 && end - first >= fewestFrozenSamples && period.length() >= shortestFreeze) {
            flags.push_back({Suspicion::Frozen, period, series.value[first]});
        }
        first = end;
    }
}

void addSpikes(std::vector<Flag>& flags, const Series& series, Hours longestInterval) {
    if (series.size() < fewestSamplesForSpikes) {
        return;
    }
    std::vector<double> steps(series.size() - 1);
    for (std::size_t i = 0; i < steps.size(); ++i) {
        steps[i] = std::abs(series.value[i + 1] - series.value[i]);
    }
    const auto large = steps.begin() + static_cast<std::ptrdiff_t>(steps.size() * 9 / 10);
    std::ranges::nth_element(steps, large);
    for (std::size_t i = 1; i + 1 < series.size(); ++i) {
        const double rise = series.value[i] - series.value[i - 1];
        const double fall = series.value[i] - series.value[i + 1];
        // The second term keeps the last digit of a nearly constant signal from counting.
        const double threshold = std::max(spikeInSteps * *large, 0.1 * std::abs(series.value[i - 1]));
        if (rise * fall > 0 && std::min(std::abs(rise), std::abs(fall)) > threshold &&
            series.time[i + 1] - series.time[i - 1] <= 2 * longestInterval) {
            flags.push_back({Suspicion::Spike, {series.time[i], series.time[i]}, series.value[i]});
        }
    }
}

} // namespace

std::vector<Flag> findFlags(const Series& series, Channel channel, Hours longestInterval) {
    std::vector<Flag> flags;
    if (!variesSmoothly(channel)) {
        return flags;
    }
    for (std::size_t i = 1; i < series.size(); ++i) {
        if (series.time[i] - series.time[i - 1] > longestInterval) {
            flags.push_back({Suspicion::Gap, {series.time[i - 1], series.time[i]}});
        }
    }
    addFrozen(flags, series);
    addSpikes(flags, series, longestInterval);
    std::ranges::stable_sort(flags, {}, [](const Flag& flag) { return flag.period.start; });
    return flags;
}

std::vector<Instant> spikesAbove(const Series& series, double level, Hours longestInterval) {
    const auto isAbove = [level](double value) { return std::abs(value) > level; };
    if (std::ranges::none_of(series.value, isAbove)) {
        return {};
    }
    std::vector<Flag> flags;
    addSpikes(flags, series, longestInterval);
    std::vector<Instant> times;
    for (const Flag& flag : flags) {
        // A dip out of an overload is no spike of it.
        if (isAbove(flag.value) &&
            std::abs(flag.value) > std::abs(series.value[series.countUntil(flag.period.start)])) {
            times.push_back(flag.period.start);
        }
    }
    for (std::size_t i = 0; i < series.size() && series.size() >= fewestSamplesForSpikes; ++i) {
        const std::size_t before = i == 0 ? 1 : i - 1;
        const std::size_t next = i + 1 == series.size() ? before : i + 1;
        const bool isAtEdge = before == next || series.time[next] - series.time[before] > 2 * longestInterval;
        if (isAtEdge && isAbove(series.value[i]) &&
            std::abs(series.value[i]) > 2 * std::max(std::abs(series.value[before]), std::abs(series.value[next]))) {
            times.push_back(series.time[i]);
        }
    }
    std::ranges::sort(times);
    return times;
}

} // namespace remanence::quality
