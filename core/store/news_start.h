#pragma once

#include "core/engines/series/instant.h"

#include <QtGlobal>

namespace remanence {

/// What the ledger of alarms got after this change, or for a later date, is news.
struct NewsStart {
    qint64 change = 0;
    Instant asOf;
};

} // namespace remanence
