#pragma once

#include "core/records/reason.h"

namespace remanence {

/// Of any reason that a fleet file may hold. Null where there is none.
const Wording* findWording(const QString& code);

} // namespace remanence
