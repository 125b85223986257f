#pragma once

#include "core/findings/findings.h"
#include "ui/base/theme.h"

class QCPRange;
class QCustomPlot;

namespace remanence {

inline constexpr int axisMarginPixels = 64;

void buildAxes(QCustomPlot& plot, const Chart& chart, const Zone& zone, const Theme& theme);
/// Of the horizontal axis, before any zoom.
QCPRange wholeRange(const Chart& chart);
/// Of the vertical axis, around the values that are drawn.
QCPRange valueRange(const Chart& chart, QCPRange drawn);

} // namespace remanence
