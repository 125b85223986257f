#pragma once

#include "core/assessment/asset_records.h"
#include "core/assessment/evidence.h"

namespace remanence {

class Assessment;

// What cannot be right is moved to `AssetRecords::setAside`, unless the planner has confirmed it. What the planner has
// excluded is dropped. Nothing stored is changed.

extern const Wording frozenHot;

void screenReadings(AssetRecords& records);
void screenSeries(AssetRecords& records);

/// By a ruling that the readings of this kind and instant are right.
bool isConfirmedByPlanner(const AssetRecords& records, const QString& subject, Instant time);

/// Asks the planner about what was set aside.
Evidence checkMisreadings(Assessment& asset);

} // namespace remanence
