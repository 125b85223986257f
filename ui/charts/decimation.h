#pragma once

#include "core/studies/findings.h"

#include <QPointF>

namespace remanence {

/// A chart's horizontal axis counts time in seconds.
double positionOf(Instant time);
Instant timeAt(double position);
double positionOf(const Trace& trace, std::size_t index);

/// The first sample at or after a position.
std::size_t indexAt(const Trace& trace, double position);

/// The points that draw a trace between two positions on so many pixels: the first, least, greatest and last of
/// each pixel, so that no peak is lost. A NaN breaks the line at each gap.
std::vector<QPointF> decimate(const Trace& trace, double from, double to, int pixels);

/// The sample nearest to a position; empty in a gap and beyond the ends.
std::optional<std::size_t> sampleNear(const Trace& trace, double position, double tolerance);

} // namespace remanence
