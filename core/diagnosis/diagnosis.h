#pragma once

#include "core/assessment/assessment.h"

namespace remanence {

/// Names the faults that explain an asset's readings and what its models have found, and adds each to the evidence as
/// one finding. Every other topic with readings gets a word too.
void diagnose(Assessment& asset, std::vector<Evidence>& evidence);

/// Of tests whose name is not known, and that have no limit.
std::vector<Shortage> unknownTestsOf(Assessment& asset);

} // namespace remanence
