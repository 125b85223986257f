#pragma once

#include "core/records/kinds.h"

namespace remanence {

// How a kind takes the sheets that people keep: with further columns, and with several records in a row.

/// With a place for the columns that are none of its fields.
Kind keepingAttributes(Kind kind);

/// One record for each value of the row that is no field of the kind, with the row's fields; else the row itself.
Records unfoldSheet(const Record& row, const Kind& kind,
                    const std::function<Record(const QString& column, const Value&)>& recordOf);

} // namespace remanence
