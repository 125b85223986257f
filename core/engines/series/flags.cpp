#include "core/engines/series/flags.h"

#include "core/engines/series/scans.h"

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
    for (std::size_t first = 0; first + fewestFrozenSamples <= series.size();) {
        if (series.value[first + fewestFrozenSamples - 1] != series.value[first]) {
            ++first;
            continue;
        }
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

/// How far a sample stands out from the nearer of its neighbours; zero or less where it lies between them.
double heightAt(const std::vector<double>& values, std::size_t i) {
    return std::max(values[i] - std::max(values[i - 1], values[i + 1]),
                    std::min(values[i - 1], values[i + 1]) - values[i]);
}

/// Among the samples from `first` to before `end`, none of which is the first or the last of the series.
void addSpikesOfStretch(std::vector<Flag>& flags, const Series& series, std::size_t first, std::size_t end,
                        Hours longestInterval) {
    const std::vector<double>& values = series.value;
    double highest = 0;
    for (std::size_t i = first; i < end; ++i) {
        highest = std::max(highest, heightAt(values, i));
    }
    const std::size_t stepsEnd = std::max(end + 1, fewestSamplesForSpikes);
    const std::size_t stepsFirst = std::min(first, std::max(stepsEnd, samplesBehindSpike + 1) - samplesBehindSpike);
    const std::size_t rank = (stepsEnd - stepsFirst) * 9 / 10;
    // Counting rules nearly every stretch out, and is much quicker than ranking its steps.
    std::size_t shortSteps = 0;
    for (std::size_t i = stepsFirst; i < stepsEnd; ++i) {
        shortSteps += spikeInSteps * std::abs(values[i] - values[i - 1]) < highest ? 1 : 0;
    }
    if (shortSteps <= rank) {
        return;
    }
    std::vector<double> steps;
    for (std::size_t i = stepsFirst; i < stepsEnd; ++i) {
        steps.push_back(std::abs(values[i] - values[i - 1]));
    }
    std::ranges::nth_element(steps, steps.begin() + static_cast<std::ptrdiff_t>(rank));
    for (std::size_t i = first; i < end; ++i) {
        // The second term keeps the last digit of a nearly constant signal from counting.
        if (heightAt(values, i) > std::max(spikeInSteps * steps[rank], 0.1 * std::abs(values[i - 1])) &&
            series.time[i + 1] - series.time[i - 1] <= 2 * longestInterval) {
            flags.push_back({Suspicion::Spike, {series.time[i], series.time[i]}, values[i]});
        }
    }
}

void addSpikes(std::vector<Flag>& flags, const Series& series, Hours longestInterval) {
    for (std::size_t first = 1; first + 1 < series.size() && series.size() >= fewestSamplesForSpikes;) {
        const std::size_t end =
            std::clamp(series.countUntil(endOfStretch(series.time[first])), first + 1, series.size() - 1);
        addSpikesOfStretch(flags, series, first, end, longestInterval);
        first = end;
    }
}

} // namespace

std::vector<Flag> findFlags(const Series& series, Channel channel, Hours longestInterval) {
    std::vector<Flag> flags;
    if (!variesSmoothly(channel)) {
        return flags;
    }
    const auto longest = std::chrono::floor<Duration>(longestInterval);
    for (std::size_t i = 1; i < series.size();) {
        if (series.time[i] - series.time[i - 1] > longest) {
            flags.push_back({Suspicion::Gap, {series.time[i - 1], series.time[i]}});
            ++i;
        } else {
            i = endOfEvenSteps(series.time, i);
        }
    }
    addFrozen(flags, series);
    addSpikes(flags, series, longestInterval);
    std::ranges::stable_sort(flags, {}, [](const Flag& flag) { return flag.period.start; });
    return flags;
}

std::vector<Instant> spikesAbove(const Series& series, double level, Hours longestInterval) {
    if (!anyBeyond(series.value, level)) {
        return {};
    }
    const auto isAbove = [level](double value) { return std::abs(value) > level; };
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
