#pragma once

#include "core/records/field.h"

namespace remanence {

/// The quantities of `testKind` that the program knows.
const Fields& testQuantities();

} // namespace remanence
