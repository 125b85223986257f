#pragma once

#include "core/assets/oil/gas_check.h"

namespace remanence {

/// The sentence for a grade that is worse than good, with the fault that the gases point to.
Reason gasReason(const GasCheck& check, const diagnostics::GasGrade& grade, bool isMainTank);

} // namespace remanence
