#pragma once

#include "core/assessment/inputs.h"
#include "core/engines/thermal/duty.h"

namespace remanence {

// What a nameplate says of how measured power and current become load.

thermal::Taps tapsOf(Inputs& inputs);
/// The further windings that have a rating.
std::vector<key::Winding> otherWindings(const Inputs& inputs);
thermal::DutyRules dutyRules(Inputs& inputs, const Measurements& measured);

} // namespace remanence
