#pragma once

#include "core/findings/study.h"

namespace remanence {

// The study `health-index`.

/// Score, probability, consequence and risk, as figures of one asset or columns of the fleet.
const Fields& healthResultFields();
/// Only the asset's id where it has no score.
Record healthResultsOf(Assessment& asset, double years);
void addFleetHealth(const StudyContext& context, double years, Findings& findings);

} // namespace remanence
