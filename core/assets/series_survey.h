#pragma once

#include "core/assessment/asset_records.h"

namespace remanence {

/// So that one ragged channel cannot bury the others.
inline constexpr std::size_t mostFlagsOfChannel = 200;

struct SeriesSurvey {
    /// Those that have a sample yet.
    std::map<Channel, ChannelSurvey> channels;
    QStringList damage;
    std::vector<KeptSurvey> toKeep;
};

/// Looks through the series of an asset, or of a site with an empty nameplate. What still holds of `kept` spares it the
/// old samples, and the result is the same.
SeriesSurvey surveySeries(const FleetFile& fleet, const Owner& owner, const Record& nameplate, Hours longestInterval,
                          Instant asOf, const std::vector<KeptSurvey>& kept);

} // namespace remanence
