#include "ui/charts/decimation.h"

#include <cmath>
#include <ranges>

namespace remanence {
namespace {

constexpr std::size_t partsInBlock = 8;

bool joined(const Trace& trace, std::size_t before, std::size_t after) {
    return !std::isnan(trace.values[before]) && !std::isnan(trace.values[after]) &&
           (trace.time.empty() || trace.time[after] - trace.time[before] <= trace.longestInterval);
}

/// As `indexAt`. Samples at even steps put it within one of the guess, which spares a search through cold memory.
std::size_t indexNear(const Trace& trace, double position, std::size_t guess) {
    for (std::size_t i = std::max<std::size_t>(2, guess) - 1; i <= guess + 1 && i < trace.values.size(); ++i) {
        if (positionOf(trace, i - 1) < position && positionOf(trace, i) >= position) {
            return i;
        }
    }
    return indexAt(trace, position);
}

} // namespace

Instant timeAt(double position) {
    return after(Instant(), Seconds(position));
}

double positionOf(const Trace& trace, std::size_t index) {
    return trace.time.empty() ? trace.positions[index] : positionOf(trace.time[index]);
}

std::size_t indexAt(const Trace& trace, double position) {
    return *std::ranges::partition_point(std::views::iota(std::size_t{0}, trace.values.size()),
                                         [&](std::size_t i) { return positionOf(trace, i) < position; });
}

Extremes::Extremes(std::span<const double> values) : m_values(values) {
    for (std::size_t parts = values.size(); parts >= partsInBlock; parts /= partsInBlock) {
        std::vector<Found> blocks(parts / partsInBlock);
        for (std::size_t part = 0; part < blocks.size() * partsInBlock; ++part) {
            blocks[part / partsInBlock].take(partAt(m_levels.size(), part));
        }
        m_levels.push_back(std::move(blocks));
    }
}

inline void Extremes::Found::take(const Found& other) {
    if (other.least < least) {
        least = other.least;
        leastAt = other.leastAt;
    }
    if (other.greatest > greatest) {
        greatest = other.greatest;
        greatestAt = other.greatestAt;
    }
}

inline Extremes::Found Extremes::partAt(std::size_t level, std::size_t part) const {
    return level == 0 ? Found{part, part, m_values[part], m_values[part]} : m_levels[level - 1][part];
}

std::pair<std::size_t, std::size_t> Extremes::between(std::size_t first, std::size_t end) const {
    Found found{first, first};
    for (std::size_t level = 0; first < end; ++level, first /= partsInBlock, end /= partsInBlock) {
        while (first < end && first % partsInBlock != 0) {
            found.take(partAt(level, first++));
        }
        while (first < end && end % partsInBlock != 0) {
            found.take(partAt(level, --end));
        }
    }
    return {found.leastAt, found.greatestAt};
}

std::vector<QPointF> decimate(const Trace& trace, const Extremes& extremes, double from, double to, int pixels) {
    std::vector<QPointF> points;
    const double pixel = (to - from) / std::max(1, pixels);
    const auto add = [&](std::size_t i) { points.emplace_back(positionOf(trace, i), trace.values[i]); };
    // One sample beyond each edge, so that the line runs out of the frame.
    const std::size_t end = std::min(trace.values.size(), indexAt(trace, to) + 1);
    std::size_t samplesInPixel = 1;
    for (std::size_t first = std::max<std::size_t>(1, indexAt(trace, from)) - 1; first < end;) {
        if (std::isnan(trace.values[first])) {
            ++first;
            continue;
        }
        const double pixelEnd = from + pixel * (std::floor((positionOf(trace, first) - from) / pixel) + 1);
        const std::size_t next = std::clamp(indexNear(trace, pixelEnd, first + samplesInPixel), first + 1, end);
        samplesInPixel = next - first;
        const auto [least, greatest] = extremes.between(first, next);
        std::size_t last = next - 1;
        while (std::isnan(trace.values[last])) {
            --last;
        }
        std::array kept{first, least, greatest, last};
        const bool continues = last + 1 == next && next < trace.values.size() && joined(trace, last, next);
        const bool alone = first == last && !continues && (points.empty() || std::isnan(points.back().y()));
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
    const bool onLine = before != after && joined(trace, before, after) && !isPoints(trace.style);
    return !std::isnan(trace.values[nearest]) && (onLine || distance(nearest) <= tolerance) ? std::optional(nearest)
                                                                                            : std::nullopt;
}

} // namespace remanence
