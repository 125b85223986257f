#pragma once

#include "core/assets/transformer/stages.h"
#include "core/findings/common_figures.h"

namespace remanence {

// Figures and sentences that several of a transformer's studies show.

Figure lifeUsedFigure(const Life& life);
Figure coolingFaultFigure(const CoolingCheck& cooling);
Figure dueFigure(const DateRange& due, bool computed, const Zone& zone);
QString describeRecord(const ThermalRun& run, const Zone& zone);

} // namespace remanence
