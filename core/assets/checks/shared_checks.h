#pragma once

#include "core/assessment/assessment.h"

namespace remanence {

// The checks that any type of asset may list as its own.

Evidence checkInfrared(Assessment& asset);
Evidence checkInsulationResistance(Assessment& asset);
/// For oil-filled equipment: an incident that points inside is an alarm until the asset has been tested.
Evidence checkTrips(Assessment& asset);
/// Any other recent incident is named, and one without an end asks for a review.
Evidence checkIncidents(Assessment& asset);
Evidence checkOil(Assessment& asset);
Evidence checkGases(Assessment& asset);
Evidence checkTests(Assessment& asset);
Evidence checkInspections(Assessment& asset);
/// What an inspection found, until it is repaired.
extern const Part visibleDefects;
Evidence checkSf6(Assessment& asset);
/// A poor or critical part gives the asset its band.
Evidence checkParts(Assessment& asset);

/// With the checks, readings and studies that every type has.
AssetType withCommonParts(AssetType type);

const Study& oilQualityStudy();
const Study& testResultsStudy();
const Study& sf6Study();

extern const Action sampleOilQuality;
extern const Action repeatTest;
/// The reason of `checkParts`.
extern const Wording partAtFault;
/// What drying restores.
extern const Part paperDryness;
/// What drying, reconditioning or changing the oil restores.
extern const Part oilDryness;

} // namespace remanence
