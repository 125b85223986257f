#pragma once

#include "core/assessment/inputs.h"
#include "core/assessment/threshold.h"
#include "core/records/kinds.h"
#include "core/records/settings.h"

namespace remanence {

// The rows of the table of limits that hold for one regime of loading.

inline constexpr std::array loadingQuantities{Channel::HotSpotC, Channel::TopOilC, Channel::LoadPu};

/// Those that the chosen standard limits this quantity for, from normal loading upwards.
std::vector<LoadingRegime> regimesLimiting(Channel quantity, Inputs& inputs);

/// It has one level: an alarm where passing it risks damage at once, and else one to watch. Only its setting changes
/// it. The planner's rows are for what is measured, and hold in any regime.
Threshold loadingLimitOf(Channel quantity, const QString& regime, Inputs& inputs);

} // namespace remanence
