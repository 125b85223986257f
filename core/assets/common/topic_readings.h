#pragma once

#include "core/assessment/trends.h"
#include "core/findings/findings.h"

namespace remanence {

/// The readings behind one topic's evidence, those that its finding speaks of first. None is empty.
std::vector<Trend> trendsOf(Assessment& asset, const Evidence& evidence);

bool isPastLimit(const Trend& trend, double value);

/// Tells whether a value in a stored reading of this asset lies past its limit. It holds copies of all that it uses.
using PastLimit = std::function<bool(const Record& reading, const QString& key)>;
PastLimit pastLimitOf(Assessment& asset);

/// In which the values past a limit stand out.
Table readingsTable(const Kind& kind, const Fields& columns, const Records& readings, const PastLimit& check);

} // namespace remanence
