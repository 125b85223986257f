#pragma once

#include "core/assessment/trends.h"

namespace remanence {

/// One of the kind `tests`, which may be the planner's own.
bool isTestQuantity(const QString& quantity);

/// Of any reading, test or channel. An empty `winding` asks for the worst.
Trend trendOf(Assessment& asset, const QString& name, const QString& winding = {});

} // namespace remanence
