#pragma once

#include "core/assessment/assessment.h"

namespace remanence {

/// What every asset has: tests, inspections, infrared, incidents and trends.
Component commonComponent();

Evidence checkInfrared(Assessment& asset);
Evidence checkInsulationResistance(Assessment& asset);
/// For oil-filled equipment: an incident that points inside is an alarm until the asset has been tested.
Evidence checkTrips(Assessment& asset);
/// Any other recent incident is named, and one without an end asks for a review.
Evidence checkIncidents(Assessment& asset);
/// Holds against the table of limits whatever no component's own check does.
Evidence checkTests(Assessment& asset);
Evidence checkInspections(Assessment& asset);
Evidence checkSf6(Assessment& asset);
/// A poor or critical part gives the asset its band.
Evidence checkParts(Assessment& asset);
/// For equipment that is known only by its tests and inspections: a recent one earns a band.
Evidence checkUpkeep(Assessment& asset);

const Study& testResultsStudy();
const Study& sf6Study();
const Study& limitsStudy();

extern const Action repeatTest;
/// The reason of `checkParts`.
extern const Wording partAtFault;
/// What an inspection found, until it is repaired.
extern const Part visibleDefects;
/// What drying restores.
extern const Part paperDryness;

} // namespace remanence
