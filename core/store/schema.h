#pragma once

#include "core/store/database.h"

namespace remanence {

/// "RMNC".
inline constexpr int fleetApplicationId = 0x524D4E43;
inline constexpr int fleetFormatVersion = 1;

/// A recording's data is stored in parts of this size, so that no copy of the whole is ever made.
inline constexpr qsizetype recordingPartBytes = 4 << 20;

void createSchema(const Database& database);

/// Refuses a file that is no fleet, or that a later version wrote.
void checkFormat(const Database& database, const QString& path);

} // namespace remanence
