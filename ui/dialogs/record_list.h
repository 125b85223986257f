#pragma once

#include "core/assets/common/topic_readings.h"
#include "ui/base/session.h"

namespace remanence {

/// A table of records of one kind, with the buttons to add, edit and remove one.
/// `fixed` holds what they all share, such as their asset.
QWidget* recordList(Session& session, const Kind& kind, const Records& records, const Record& fixed,
                    const PastLimit& check = {});

/// A button for each set of fitted values that the findings offer; null where they offer none.
QWidget* adoptionButtons(Session& session, const Findings& findings);

} // namespace remanence
