#pragma once

#include <QFileInfo>
#include <QStringList>

namespace remanence::intake {

/// By the name that browsers and copying programs give it until it is whole.
bool isPartialCopy(const QFileInfo& file);

/// The paths of the files that another program seems not to have finished. It may wait a second, to see which grow.
QStringList unfinishedAmong(const QFileInfoList& files);

} // namespace remanence::intake
