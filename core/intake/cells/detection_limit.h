#pragma once

#include "core/intake/cells/cells.h"

namespace remanence::intake {

/// For `<0.5` the limit in the field's unit, and for `ND` zero. Empty for any other cell. Throws `BadCell`.
std::optional<double> readDetectionLimit(const Field& field, std::string_view cell, const NumberForm& form);

/// What follows the sign in `<0.5`; any other cell as it is.
std::string_view withoutLessThan(std::string_view cell);

} // namespace remanence::intake
