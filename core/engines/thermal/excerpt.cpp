#include "core/engines/thermal/excerpt.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace remanence::thermal {
namespace {

constexpr double samplesInExcerpt = 100'000;
/// More spans are taken where that many samples would hold fewer of these.
constexpr double fewestSpans = 10;
constexpr double fewestTopOilSamples = 2000;

/// No whole number of days, so that the spans begin at all hours.
constexpr std::chrono::hours spanLength{77};
constexpr std::chrono::hours leadIn{36};

/// The places of the first sample in a period, and of the first after it.
std::pair<std::size_t, std::size_t> placesOf(const Series& series, Period period) {
    const auto first =
        static_cast<std::size_t>(std::ranges::lower_bound(series.time, period.start) - series.time.begin());
    return {first, std::max(first, series.countUntil(period.end))};
}

std::size_t countIn(const Series& series, Period period) {
    const auto [first, end] = placesOf(series, period);
    return end - first;
}

const Series& densestLoad(const Measurements& measured, Period period) {
    const auto end = measured.channels.begin() + static_cast<std::ptrdiff_t>(Channel::CurrentL3A) + 1;
    return *std::ranges::max_element(measured.channels.begin(), end, {},
                                     [period](const Series& series) { return countIn(series, period); });
}

Period spanEndingAt(Instant end, Period bounds) {
    return {std::max(bounds.start, end - spanLength + Duration{1}), end};
}

/// Every span that has both.
std::vector<Period> sharedSpans(const Series& load, const Series& topOilC, Period period) {
    std::vector<Period> spans;
    Period left = period;
    while (countIn(load, left) > 0 && countIn(topOilC, left) > 0) {
        const Instant end =
            std::min(load.time[load.countUntil(left.end) - 1], topOilC.time[topOilC.countUntil(left.end) - 1]);
        const Period span = spanEndingAt(end, period);
        if (countIn(load, span) > 0 && countIn(topOilC, span) > 0) {
            spans.push_back(span);
        }
        left.end = span.start - Duration{1};
    }
    std::ranges::reverse(spans);
    return spans;
}

} // namespace

std::size_t loadSamplesIn(const Measurements& measured, Period period) {
    return countIn(densestLoad(measured, period), period);
}

std::vector<Span> spansIn(const Measurements& measured, Period period) {
    const Series& load = densestLoad(measured, period);
    const Series& topOilC = measured[Channel::TopOilC];
    std::vector<Span> spans;
    for (const Period& span : sharedSpans(load, topOilC, period)) {
        spans.push_back({span, countIn(load, {span.start - leadIn, span.end}), countIn(topOilC, span)});
    }
    if (spans.empty() && countIn(load, period) > 0) {
        const Period last = spanEndingAt(load.time[load.countUntil(period.end) - 1], period);
        spans.push_back({last, countIn(load, last), 0});
    }
    return spans;
}

std::vector<Period> spansToFit(std::vector<Span> all) {
    const auto lacksTopOil = [](const Span& span) { return span.topOilSamples == 0; };
    if (std::ranges::all_of(all, lacksTopOil)) {
        return all.empty() ? std::vector<Period>() : std::vector{all.back().period};
    }
    std::erase_if(all, lacksTopOil);
    double loadSamples = 0;
    double topOilSamples = 0;
    for (const Span& span : all) {
        loadSamples += static_cast<double>(span.loadSamples);
        topOilSamples += static_cast<double>(span.topOilSamples);
    }
    const auto total = static_cast<double>(all.size());
    const double share =
        std::max({samplesInExcerpt / loadSamples, fewestSpans / total, fewestTopOilSamples / topOilSamples});
    const auto count = static_cast<std::size_t>(std::ceil(std::min(1.0, share) * total));
    std::vector<Period> chosen;
    for (std::size_t i = 0; i + 1 < count; ++i) {
        const std::size_t first = i * all.size() / count;
        const std::size_t choices = (i + 1) * all.size() / count - first;
        // Even steps might fall into step with the week or the seasons.
        const double offset = std::fmod(static_cast<double>(i) * std::numbers::phi, 1);
        chosen.push_back(all[first + static_cast<std::size_t>(offset * static_cast<double>(choices))].period);
    }
    chosen.push_back(all.back().period);
    return chosen;
}

Measurements excerptOf(const Measurements& measured, const std::vector<Period>& spans) {
    Measurements excerpt;
    for (std::size_t channel = 0; channel < channelCount; ++channel) {
        const Series& whole = measured.channels.at(channel);
        const bool isFitted = &whole == &measured[Channel::TopOilC] || &whole == &measured[Channel::HotSpotC];
        std::size_t next = 0;
        for (const Period& span : spans) {
            auto [first, end] = placesOf(whole, {isFitted ? span.start : span.start - leadIn, span.end});
            // A tap stays where it was last logged, and weather is interpolated.
            if (!isFitted) {
                first = std::max<std::size_t>(first, 1) - 1;
                end = std::min(end + 1, whole.size());
            }
            for (next = std::max(next, first); next < end; ++next) {
                excerpt.channels.at(channel).add(whole.time[next], whole.value[next]);
            }
        }
    }
    return excerpt;
}

} // namespace remanence::thermal
