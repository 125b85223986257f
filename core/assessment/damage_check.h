#pragma once

#include "core/assessment/assessment.h"

namespace remanence {

/// What is damaged is left out, and may have held an alarm. So the asset's last finding stands until it is mended.
Evidence checkDamage(Assessment& asset);
/// A damaged asset's reason says so, whichever finding gave it.
Reason withWordOfDamage(const Reason& reason, const AssetRecords& records);

} // namespace remanence
