#pragma once

#include "core/assessment/assessment.h"

namespace remanence {

/// What is damaged is left out, and may have held an alarm. So the asset's last finding stands until it is mended.
Evidence checkDamage(Assessment& asset);
/// The reading that ended an override may be among what is left out.
bool easesLastVerdict(const Finding& judgement, const AssetRecords& records);
/// A damaged asset's reason says so, whichever finding gave it.
Reason withWordOfDamage(const Reason& reason, const AssetRecords& records);

} // namespace remanence
