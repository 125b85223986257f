#pragma once

#include "core/actions/drop.h"
#include "core/findings/findings.h"
#include "core/store/deliveries.h"

namespace remanence {

/// What an unattended look into a folder found.
struct UpdateOutcome {
    /// The files and sheets that had not been seen.
    std::vector<DropItem> items;
    /// With the assets' names. Empty where nothing is new since today's assessment.
    std::optional<Table> news;
    /// A sentence for each piece of news that is an alarm.
    QStringList alarms;

    /// What `markDelivered` stores, and the lock that keeps other programs from telling it too.
    Records undelivered;
    std::optional<NewsStart> nextStart;
    std::shared_ptr<DeliveryLock> lock;

    [[nodiscard]] qsizetype countOf(DropItem::State state) const;
    /// How many were taken, and how many left.
    [[nodiscard]] QString sentence() const;
    /// Names what was left. Empty where nothing was.
    [[nodiscard]] QString warning() const;
};

/// Verifies a share of the file, and imports what the fleet has not seen in the folder. What is unfinished, unreadable
/// or in doubt is left for next time.
UpdateOutcome importUnseen(FleetFile& fleet, const QString& folder, const Stamp& stamp, Progress& progress);
/// Assesses, and takes from the ledger the alarms that have not been delivered, and other news since the last update.
void addNews(UpdateOutcome& outcome, FleetFile& fleet, Instant asOf, const Stamp& stamp, Progress& progress);
/// For once the news has been written out. Where this fails it gives a notice, and the next update tells it again.
void markDelivered(const UpdateOutcome& outcome, FleetFile& fleet, const Stamp& stamp);

} // namespace remanence
