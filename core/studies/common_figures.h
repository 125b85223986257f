#pragma once

#include "core/studies/catalogue.h"

namespace remanence {

// Figures and sentences that more than one study shows.

Figure lifeUsedFigure(const Life& life);
Figure failureFigure(std::optional<double> failureWithinYear);
Figure transformerFailureFigure(std::optional<double> failureWithinYear);
Figure coolingFaultFigure(const CoolingCheck& cooling);
Field reliabilityField();
Field seedField();
Figure horizonFigure(std::optional<double> reliability, Years horizon, const QString& method);
void addRangeResults(Findings& findings, const DateRange& due);
/// `computed` tells a date beyond the horizon from one that is not known.
Figure dateFigure(const Field& field, const DateRange& range, bool computed, const QString& method, const Zone& zone);
Figure dueFigure(const DateRange& due, bool computed, const Zone& zone);

// The reliability study's body for each other type of asset.
void addBreakerReliability(AssetAssessment& asset, Years horizon, Findings& findings);
void addCondenserReliability(AssetAssessment& asset, Years horizon, Findings& findings);

QString describeRecord(const ThermalRun& run, const Zone& zone);

/// The columns in which recommendations are shown.
Table workTable(const Records& recommendations, Instant asOf, const Zone& zone, const QStringList& columnKeys);

} // namespace remanence
