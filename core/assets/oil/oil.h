#pragma once

#include "core/assessment/assessment.h"

namespace remanence {

/// Insulating oil, and its quality. What its gases mean depends on the component that lies in it.
Component oilComponent();

Evidence checkOil(Assessment& asset);
/// For oil that should not arc.
Evidence checkGases(Assessment& asset);

/// Its own oil is judged by triangle 2, and never by a main tank's limits.
bool arcsInOil(const Assessment& asset);
Evidence checkTapChangerGases(Assessment& asset);

// For a transformer whose tap changer is no asset of its own.

Evidence checkTapChangerCompartmentGases(Assessment& asset);
Evidence checkTapChangerCompartmentOil(Assessment& asset);

const Study& oilQualityStudy();
const Study& gasStudy();
/// A tap changer's gas ratios, against those of its model.
Table tapChangerRatioTable(const StudyContext& context);

extern const Action sampleOilQuality;
/// What drying, reconditioning or changing the oil restores.
extern const Part oilDryness;
extern const Part diverter;

} // namespace remanence
