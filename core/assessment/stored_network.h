#pragma once

#include "core/engines/network/case.h"
#include "core/store/fleet_file.h"

namespace remanence {

// The fleet's network case, and the branches that assets name in it.

std::optional<network::Case> storedCase(const FleetFile& fleet);
/// Rows counted from one, or pairs of buses such as 3-24, separated by `;`. Empty unless each names one branch.
std::optional<std::vector<std::size_t>> branchesNamed(const network::Case& system, const QString& text);

} // namespace remanence
