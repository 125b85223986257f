#pragma once

#include "core/engines/series/series.h"
#include "ui/base/theme.h"

namespace remanence {

/// Readings over time with no axes, and the latest as a dot. It stands on zero, so that scatter looks small.
void paintSparkline(QPainter& painter, const QRectF& frame, const Series& readings, const Theme& theme);

} // namespace remanence
