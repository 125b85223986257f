#pragma once

#include "core/assessment/assessment.h"

namespace remanence {

// The studies that any type of asset may list as its own.

const Study& reliabilityStudy();
const Study& prognosisStudy();

/// The one chance of failure that people are shown.
Figure verdictChanceFigure(const Verdict& verdict);

bool hasTrends(Assessment& asset);
/// What the reliability study finds for the next year.
Findings reliabilityOf(Assessment& asset);
/// For a time line: the charts of that study with these keys.
void addReliabilityCharts(Assessment& asset, const QStringList& keys, Findings& findings);

} // namespace remanence
