#pragma once

#include "core/assessment/shortages.h"

namespace remanence {

// What a transformer's load record can lack.

extern const Lack noLoad;
extern const Lack noHotSpot;
extern const Lack noTopOil;
extern const Lack noRating;
extern const Lack noRatedCurrent;
extern const Lack impossibleLoad;
extern const Lack shortRecord;
extern const Lack noHistory;
extern const Lack staleRecord;
extern const Lack estimatedLoad;

} // namespace remanence
