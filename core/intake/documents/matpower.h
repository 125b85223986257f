#pragma once

#include "core/engines/network/case.h"

#include <QString>

namespace remanence::intake {

/// A case file of version 2 that holds numbers, and perhaps converts their units. Refuses any other, by line.
network::Case readMatpower(const QString& name, const QByteArray& text);

} // namespace remanence::intake
