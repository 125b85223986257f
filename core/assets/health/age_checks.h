#pragma once

#include "core/assessment/assessment.h"

namespace remanence {

// How an asset fails with nothing found on it: by its type's rate and its health score, or by an entered curve.

Evidence checkTransformerAge(Assessment& asset);
/// On top of that. It says nothing until a rate of failures by overheating has been adopted.
Evidence checkOverheating(Assessment& asset);
Evidence checkBreakerAge(Assessment& asset);
Evidence checkCondenserAge(Assessment& asset);
Evidence checkPlainAge(Assessment& asset);

} // namespace remanence
