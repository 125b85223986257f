#pragma once

#include "core/findings/findings.h"

#include <QPointF>

namespace remanence {

Instant timeAt(double position);
double positionOf(const Trace& trace, std::size_t index);

/// The first sample at or after a position.
std::size_t indexAt(const Trace& trace, double position);

/// The extremes of a long trace's blocks, and of blocks of those, so that a frame need not look at every sample.
class Extremes {
public:
    explicit Extremes(std::span<const double> values);

    /// The places of the least and the greatest value from `first`, which is no NaN, up to `end`.
    [[nodiscard]] std::pair<std::size_t, std::size_t> between(std::size_t first, std::size_t end) const;

private:
    struct Found {
        std::size_t leastAt = 0;
        std::size_t greatestAt = 0;
        double least = HUGE_VAL;
        double greatest = -HUGE_VAL;

        void take(const Found& other);
    };

    /// The parts of level zero are the samples.
    [[nodiscard]] Found partAt(std::size_t level, std::size_t part) const;

    std::span<const double> m_values;
    std::vector<std::vector<Found>> m_levels;
};

/// The points that draw a trace between two positions on so many pixels: the first, least, greatest and last of
/// each pixel, so that no peak is lost. A NaN breaks the line at each gap.
std::vector<QPointF> decimate(const Trace& trace, const Extremes& extremes, double from, double to, int pixels);

/// The sample nearest to a position; empty in a gap and beyond the ends.
std::optional<std::size_t> sampleNear(const Trace& trace, double position, double tolerance);

} // namespace remanence
