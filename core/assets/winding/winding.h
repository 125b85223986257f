#pragma once

#include "core/assessment/assessment.h"

namespace remanence {

/// A winding on its core, which faults can move. Its electrical tests are judged by the table of limits.
Component windingComponent();

/// Says so where its sweeps match.
Evidence checkWindings(Assessment& asset);
void observeSweeps(Assessment& asset, Observations& seen);

const Study& sweepStudy();
const Study& throughFaultStudy();

} // namespace remanence
