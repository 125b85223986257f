#pragma once

#include <QString>

namespace remanence {

/// Sends Qt's messages, and ours with them, to a rotating file in the user's data folder.
void startLogging();
QString logFile();

} // namespace remanence
