#include "ui/charts/decimation.h"

#include <cmath>
#include <ranges>

namespace remanence {
namespace {

bool joined(const Trace& trace, std::size_t before, std::size_t after) {
    return !std::isnan(trace.values[before]) && !std::isnan(trace.values[after]) &&
           (trace.time.empty() || trace.time[after] - trace.time[before] <= trace.longestInterval);
}

} // namespace

double positionOf(Instant time) {
    return Seconds(time.time_since_epoch()).count();
}

Instant timeAt(double position) {
    return after(Instant(), Seconds(position));
}

double positionOf(const Trace& trace, std::size_t index) {
    return trace.time.empty() ? trace.positions[index] : positionOf(trace.time[index]);
}

std::size_t indexAt(const Trace& trace, double position) {
    std::size_t low = 0;
    for (std::size_t high = trace.values.size(); low < high;) {
        const std::size_t middle = low + (high - low) / 2;
        if (positionOf(trace, middle) < position) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

std::vector<QPointF> decimate(const Trace& trace, double from, double to, int pixels) {
    std::vector<QPointF> points;
    const double pixel = (to - from) / std::max(1, pixels);
    const auto add = [&](std::size_t i) { points.emplace_back(positionOf(trace, i), trace.values[i]); };
    // One sample beyond each edge, so that the line runs out of the frame.
    const std::size_t end = std::min(trace.values.size(), indexAt(trace, to) + 1);
    for (std::size_t first = std::max<std::size_t>(1, indexAt(trace, from)) - 1; first < end;) {
        if (std::isnan(trace.values[first])) {
            ++first;
            continue;
        }
        const double pixelEnd = from + pixel * (std::floor((positionOf(trace, first) - from) / pixel) + 1);
        const std::size_t next = std::clamp(indexAt(trace, pixelEnd), first + 1, end);
        std::array<std::size_t, 4> kept{first, first, first, first};
        auto& [start, least, greatest, last] = kept;
        for (std::size_t i = first + 1; i < next; ++i) {
            least = trace.values[i] < trace.values[least] ? i : least;
            greatest = trace.values[i] > trace.values[greatest] ? i : greatest;
            last = std::isnan(trace.values[i]) ? last : i;
        }
        const bool continues = last + 1 == next && next < trace.values.size() && joined(trace, last, next);
        const bool alone = start == last && !continues && (points.empty() || std::isnan(points.back().y()));
        std::ranges::sort(kept);
        std::for_each(kept.begin(), std::unique(kept.begin(), kept.end()), add);
        if (alone) {
            // A lone sample has no neighbour to draw a line to.
            points.emplace_back(points.back().x() + pixel, points.back().y());
        }
        if (!continues) {
            points.emplace_back(points.back().x(), noValue);
        }
        first = next;
    }
    return points;
}

std::optional<std::size_t> sampleNear(const Trace& trace, double position, double tolerance) {
    if (trace.values.empty()) {
        return std::nullopt;
    }
    const std::size_t next = indexAt(trace, position);
    const std::size_t after = std::min(next, trace.values.size() - 1);
    const std::size_t before = std::max<std::size_t>(next, 1) - 1;
    const auto distance = [&](std::size_t i) { return std::abs(positionOf(trace, i) - position); };
    const std::size_t nearest = distance(before) < distance(after) ? before : after;
    const bool onLine = before != after && joined(trace, before, after) && trace.style != TraceStyle::Points;
    return !std::isnan(trace.values[nearest]) && (onLine || distance(nearest) <= tolerance) ? std::optional(nearest)
                                                                                            : std::nullopt;
}

} // namespace remanence
