#pragma once

#include "core/findings/findings.h"

namespace remanence {

/// The columns in which recommendations are shown.
Table workTable(const Records& recommendations, Instant asOf, const Zone& zone, const QStringList& columnKeys);

} // namespace remanence
