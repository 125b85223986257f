#pragma once

#include "core/intake/cells/cells.h"

namespace remanence::intake {

/// A nameplate's cell that has several stages or windings in it, such as 31.5/40, 110/20 or OA/FA/FA, as the fields
/// that it gives. Empty for any other cell. Throws `BadCell`.
Record readNameplateStages(const Field& field, Cell cell, const NumberForm& form);

} // namespace remanence::intake
