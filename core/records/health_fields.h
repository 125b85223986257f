#pragma once

#include "core/records/field.h"

namespace remanence {

/// The inputs of the health score that no record supplies.
void addHealthFields(Fields& fields);
/// Score, health band and criticality band, as an assessment stores them.
Fields healthColumns();

} // namespace remanence
