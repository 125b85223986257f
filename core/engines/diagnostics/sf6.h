#pragma once

#include "core/engines/series/series.h"

namespace remanence::diagnostics {

// Pressures are absolute. The fit holds to 0.21 % from −40 to 80 °C and up to 1 MPa, for pure gas.

double sf6DensityKgM3(double pressureKpa, double temperatureC);
double sf6PressureAt20CKpa(double densityKgM3);
/// A reading of gas that has begun to liquefy says nothing about leaks.
bool sf6IsLiquefying(double pressureKpa, double temperatureC);

double sf6WaterPpmv(double frostPointC, double pressureKpa);
double sf6FrostPointC(double waterPpmv, double pressureKpa);

/// In shares of the charge a year, from the first filling to the last. `filled` stands for a filling before them.
std::optional<double> leakByTopUps(const Series& addedKg, double chargeKg, std::optional<Instant> filled);
/// The same from readings between two fillings, which must span a year or have fallen by a tenth.
std::optional<double> leakByDensity(const Series& densityKgM3);

} // namespace remanence::diagnostics
