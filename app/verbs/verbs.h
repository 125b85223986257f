#pragma once

#include "core/base/text.h"

#include <QStringList>

namespace remanence {

/// Such a verb needs a `QApplication`, though no display.
bool paintsPages(const QString& verb);

/// Takes the arguments after the program's name, and returns the exit code: 0 done, 1 refused, 2 wrong usage, 3 a new
/// alarm.
int runVerb(const QStringList& arguments);

} // namespace remanence
