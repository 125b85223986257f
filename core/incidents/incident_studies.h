#pragma once

#include "core/findings/study.h"

namespace remanence {

// The studies of incidents.

const Study& indicesStudy();
const Study& incidentStudy();
const Study& recordingStudy();

} // namespace remanence
