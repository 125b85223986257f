#pragma once

#include "core/assessment/kept_past.h"

namespace remanence {

/// So that one ragged channel cannot bury the others.
inline constexpr std::size_t mostFlagsOfChannel = 200;

struct SeriesSurvey {
    /// Those that have a sample yet.
    std::map<Channel, ChannelSurvey> channels;
    QStringList damage;
    std::vector<KeptSurvey> toKeep;
};

/// Looks through the series of an asset, or of a site with an empty nameplate.
SeriesSurvey surveySeries(const FleetFile& fleet, const Owner& owner, const Record& nameplate, Hours longestInterval,
                          Instant asOf);
/// With `kept` in place of what the fleet holds. What still holds of it spares the old samples, with the same result.
SeriesSurvey surveySeries(const FleetFile& fleet, const Owner& owner, const Record& nameplate, Hours longestInterval,
                          Instant asOf, const std::vector<KeptSurvey>& kept);

} // namespace remanence
