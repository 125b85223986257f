#pragma once

#include "core/engines/network/power_flow.h"
#include "core/records/field.h"

namespace remanence {

Field reactiveLimitsSetting();
/// Those that name a branch, and then `more`.
Fields branchColumns(const Fields& more);
Record branchRow(const network::Case& system, std::size_t i);

} // namespace remanence
