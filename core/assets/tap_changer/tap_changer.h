#pragma once

#include "core/assessment/assessment.h"

namespace remanence {

/// The on-load tap changer, whose oil holds the gases of arcing in health.
Component tapChangerComponent();

Evidence checkTapChangerDuty(Assessment& asset);
/// Empty without a counter or an entered rate.
std::optional<double> tapsPerDayOf(Assessment& asset);

} // namespace remanence
