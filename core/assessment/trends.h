#pragma once

#include "core/assessment/evidence.h"

namespace remanence {

class AssetAssessment;

/// The readings of one quantity since its last baseline, and the limit that they may be heading for.
struct Trend {
    Field quantity;
    Series readings;
    std::optional<UsedInput> limit;
    /// 1 where more is worse, −1 where less is, and 0 where either may be.
    int direction = 1;
    std::vector<Note> notes;
};

/// `quantity` is one of `trendQuantities`, or a channel. Unless `everyReading`, a monitor's noise is taken out.
Trend trendOf(AssetAssessment& asset, const QString& quantity, const QString& winding = {}, bool everyReading = false);

/// The quantities that an assessment projects, and that this asset has enough readings of.
QStringList watchedQuantities(AssetAssessment& asset);

/// Work for the reading that will reach its limit first, if its drift stands out from its scatter.
TestEvidence checkTrends(AssetAssessment& asset);

} // namespace remanence
