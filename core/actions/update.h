#pragma once

#include "core/actions/drop.h"
#include "core/findings/findings.h"

namespace remanence {

/// What an unattended look into a folder found.
struct UpdateOutcome {
    /// The files and sheets that had not been seen.
    std::vector<DropItem> items;
    /// With the assets' names. Empty where nothing called for an assessment.
    std::optional<Table> news;
    /// A sentence for each piece of news that is an alarm.
    QStringList alarms;

    [[nodiscard]] qsizetype countOf(DropItem::State state) const;
    /// How many were taken, and how many left.
    [[nodiscard]] QString sentence() const;
    /// Names what was left. Empty where nothing was.
    [[nodiscard]] QString warning() const;
};

/// Verifies a share of the file, and imports what the fleet has not seen in the folder. What is unfinished, unreadable
/// or in doubt is left for next time.
UpdateOutcome importUnseen(FleetFile& fleet, const QString& folder, const Stamp& stamp, Progress& progress);
/// Assesses, and compares with what the last update told. Today's assessment of the same data is not stored again
/// without news.
void addNews(UpdateOutcome& outcome, FleetFile& fleet, Instant asOf, const Stamp& stamp, Progress& progress);

} // namespace remanence
