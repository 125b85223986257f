#pragma once

#include "core/assessment/assessment.h"
#include "core/assessment/limit_findings.h"
#include "core/assets/oil/oil.h"
#include "core/engines/diagnostics/triangles.h"

namespace remanence {

diagnostics::Fluid fluidOf(const Record& nameplate);

/// Each property's latest value since the work that restores it.
struct OilQuality {
    std::vector<Graded> properties;
    /// Those that were measured, and have no limit.
    QStringList unjudged;
    std::optional<Instant> corrosiveSince;
    /// Of the latest sample with water and a temperature.
    std::optional<double> relativeSaturation;
    /// The median of the last three samples that were warm enough, and the latest of those.
    std::optional<double> paperMoisturePercent;
    Instant moistureSampled;
    double moistureSampleC = 0;

    /// The worst property's, colour aside.
    [[nodiscard]] std::optional<Grade> grade() const;
};

OilQuality examineOil(Assessment& asset, Compartment compartment);
const OilQuality& oilQualityOf(Assessment& asset);
/// The finding and work for such oil, under a topic.
Evidence oilEvidence(Assessment& asset, const OilQuality& quality, const Topic& topic);

/// What reclaiming or changing the oil restores.
extern const Part oilChemistry;

} // namespace remanence
