#pragma once

#include "core/engines/series/series.h"

namespace remanence::ageing {

/// Insulation resistance halves with every 10 K.
double resistanceAt20C(double resistance, double temperatureC);

/// The share of life used at each reading of one winding, from the first reading down to `endOfLife`.
/// It never falls: a rise in resistance is drying or scatter, and no life regained.
Series lifeUsedByResistance(const Series& resistanceAt20C, double endOfLife);

} // namespace remanence::ageing
