#pragma once

#include "core/store/database.h"

namespace remanence {

// How a step of the journal, which is a row of `change_rows`, holds its key and what it overwrote.

QString journalKey(const SqlRow& key);
SqlRow keyOfStep(const SqlRow& step);
SqlRow overwrittenBy(const SqlRow& step);

} // namespace remanence
