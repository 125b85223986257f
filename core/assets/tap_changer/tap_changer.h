#pragma once

#include "core/assessment/assessment.h"

namespace remanence {

// The on-load tap changer, whose oil holds the gases of arcing in health.

const AssetType& tapChangerType();

/// Its own oil is judged by triangle 2, and never by a main tank's limits.
bool arcsInOil(const Assessment& asset);

Evidence checkTapChangerGases(Assessment& asset);
Evidence checkTapChangerDuty(Assessment& asset);
/// Empty without a counter or an entered rate.
std::optional<double> tapsPerDayOf(Assessment& asset);

/// Its gas ratios, against those of its model.
Table tapChangerRatioTable(const StudyContext& context);

// For a transformer whose tap changer is no asset of its own.

Evidence checkTapChangerCompartmentGases(Assessment& asset);
Evidence checkTapChangerCompartmentOil(Assessment& asset);

extern const Part diverter;

} // namespace remanence
