#pragma once

#include "core/assets/oil/gas_check.h"

namespace remanence {

// What the gas study shows beyond a main tank's triangle 1 and pentagons.

/// The columns `triangle2` to `triangle5`.
Fields triangleFields();
/// Each only where it applies to this asset and sample.
Record triangleZones(const diagnostics::Gases& ppm, const Assessment& asset);
/// The triangles that apply to the latest sample, and what their zones mean.
void addTriangles(Findings& findings, const GasCheck& check, const Assessment& asset);
/// The faults that IEC 60599 tells apart in a bushing or an instrument transformer.
void addSmallUnitFaults(Findings& findings, const diagnostics::Gases& ppm, bool isBushing);
/// In kJ/kL a year, over the last year or since the sample before. Empty without two full samples.
std::optional<double> energyRisePerYear(const GasCheck& check);

} // namespace remanence
