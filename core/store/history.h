#pragma once

#include "core/store/fleet_file.h"

namespace remanence {

/// Removes from a copy all that tells of values that it no longer holds, also from its free pages. Its changes can
/// then not be taken back. What a verdict asks of the journal, which is when a record came in, stays.
void dropHistory(const FleetFile& copy);

/// In place of a reason or a summary that was dropped.
extern const Wording forgotten;

} // namespace remanence
