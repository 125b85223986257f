#pragma once

#include <QFileDevice>

namespace remanence {

// Whatever the program writes while it works on a fleet may tell of that fleet, so one rule covers all of it.

/// From now on, no file that this process makes is open to anyone who may not read this one. Nothing is held back for a
/// path that is empty or names no file.
void keepOutputAsPrivateAs(const QString& path);

/// Applies that to an open file, which may have the permissions of one that it replaces, or another group.
void restrictOutput(QFileDevice& file);

} // namespace remanence
