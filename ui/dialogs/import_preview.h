#pragma once

#include "core/actions/drop.h"
#include "core/findings/findings.h"

namespace remanence {

/// One chart for each unit, with the first few channels that have it.
std::vector<Chart> previewCharts(const std::vector<PreviewSeries>& all);
/// The first records, in the columns that they fill.
Table recordTable(const Kind& kind, const Records& records);
Table rawTable(const intake::Reading& reading);

} // namespace remanence
