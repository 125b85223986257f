#pragma once

#include "core/assessment/assessment.h"

namespace remanence {

/// Insulating oil, and its quality. What its gases mean depends on the component that lies in it.
Component oilComponent();

/// Whether its gases were measured recently and fully enough to earn a band. What they show is diagnosed.
Evidence checkGases(Assessment& asset);

/// Its own oil holds the gases of arcing in health, and is never judged by a main tank's limits.
bool arcsInOil(const Assessment& asset);

const Study& oilQualityStudy();
const Study& gasStudy();
/// A tap changer's gas ratios, against those of its model.
Table tapChangerRatioTable(const StudyContext& context);

/// What drying, reconditioning or changing the oil restores.
extern const Part oilDryness;
extern const Part diverter;

} // namespace remanence
