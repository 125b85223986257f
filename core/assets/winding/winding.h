#pragma once

#include "core/assessment/assessment.h"

namespace remanence {

/// A winding on its core, which faults can move. Its electrical tests are judged by the table of limits.
Component windingComponent();

Evidence checkWindings(Assessment& asset);

const Study& sweepStudy();
const Study& throughFaultStudy();

} // namespace remanence
