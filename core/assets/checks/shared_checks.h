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
Evidence checkWater(Assessment& asset);
/// A poor or critical part gives the asset its band.
Evidence checkParts(Assessment& asset);

/// The reason of that last check.
extern const Wording partAtFault;
/// What drying restores.
extern const Part paperDryness;
/// What drying, reconditioning or changing the oil restores.
extern const Part oilDryness;

} // namespace remanence
