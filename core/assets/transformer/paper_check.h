#pragma once

#include "core/assessment/assessment.h"

namespace remanence {

// The reasons that the checks of a transformer's paper and of its age share.

Reason wearReason(Assessment& asset);
/// The reason behind the chance of failure, where it is not the measured wear of the insulation.
std::optional<Reason> statisticalReason(Assessment& asset);

} // namespace remanence
