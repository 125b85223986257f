#pragma once

#include "core/records/field.h"

namespace remanence {

/// The bottom-oil model, taps, harmonics and the parts' currents.
void addLoadingFields(Fields& fields);
QString loadingContradiction(const Record& asset);

} // namespace remanence
