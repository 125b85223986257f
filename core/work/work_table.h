#pragma once

#include "core/findings/findings.h"

namespace remanence {

/// Urgent work, then what is overdue, then the rest by its date.
Records mostUrgentFirst(Records recommendations, Instant asOf, const Zone& zone);

/// How many are open, urgent, overdue and due soon, as a sentence.
QString summaryOfWork(const Records& recommendations, Instant asOf, const Zone& zone);

/// Recommendations in the chosen columns: their own, and `urgency`, `range` and `alert`.
Table workTable(const Records& recommendations, Instant asOf, const Zone& zone, const QStringList& columnKeys);

} // namespace remanence
