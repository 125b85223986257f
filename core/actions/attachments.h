#pragma once

#include "core/store/change.h"

namespace remanence {

inline constexpr qint64 largestAttachmentMb = 20;

/// Keeps each file in the fleet, as one change. One whose name the asset already has for another file is numbered.
void attachFiles(FleetFile& fleet, const QString& asset, const QStringList& paths, const Stamp& stamp);

} // namespace remanence
