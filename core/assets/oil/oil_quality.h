#pragma once

#include "core/assessment/assessment.h"
#include "core/assessment/limits.h"
#include "core/assets/oil/oil.h"
#include "core/engines/diagnostics/triangles.h"

namespace remanence {

/// Each property's latest value since the work that restores it, as its standard grades it.
struct OilQuality {
    std::vector<Graded> properties;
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

/// What reclaiming or changing the oil restores.
extern const Part oilChemistry;

} // namespace remanence
