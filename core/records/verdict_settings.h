#pragma once

#include "core/records/field.h"

namespace remanence {

/// The limits by which readings set a band.
void addVerdictSettings(Fields& fields);

} // namespace remanence
