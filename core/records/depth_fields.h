#pragma once

#include "core/records/field.h"

namespace remanence {

/// The bottom-oil model, taps, harmonics, the parts' currents, and the fits that an asset can adopt.
void addDepthFields(Fields& fields);
QString depthContradiction(const Record& asset);

} // namespace remanence
