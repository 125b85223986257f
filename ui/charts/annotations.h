#pragma once

#include "core/findings/findings.h"
#include "ui/base/theme.h"

class QCustomPlot;

namespace remanence {

/// The chart's limit lines, upright marks and captions.
void annotate(QCustomPlot& plot, const Chart& chart, const Theme& theme, bool onPaper);

/// Moves each limit's label along its line, clear of the curves and of the other labels. Sets each caption on a free
/// side of its point, and hides it where there is none. The first ones choose first.
void placeLabels(QCustomPlot& plot, const Chart& chart);

} // namespace remanence
