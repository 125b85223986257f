#pragma once

#include "core/findings/findings.h"

#include <QIODevice>

namespace remanence {

/// Written as it goes, since a table may have millions of rows.
void writeFindingsJson(const Findings& findings, QIODevice& out);

} // namespace remanence
