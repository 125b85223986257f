#pragma once

#include "core/store/damaged_blocks.h"

namespace remanence {

// A month of samples, or of a monitor's readings, grows every day. To journal the block that each day overwrote would
// take many times the room of the data, so the journal only tells what stretch was added.

struct Addition {
    /// One of the tables of series, or that of one of the `monitorKinds`.
    QString table;
    QString owner;
    /// Of a series.
    QString channel;
    /// From the first that was added to the last, within one month.
    Period period;
    /// What lay within that period before, packed as its table packs it. Empty where nothing did.
    QByteArray spared;
    qint64 change = 0;

    [[nodiscard]] BlockPlace place() const;
    [[nodiscard]] bool overlaps(const Addition& other) const;
    /// Whether it added this reading.
    [[nodiscard]] bool holds(const Kind& kind, const Record& reading) const;
    void takeBack(const Database& database) const;
};

void journalAdditions(const Database& database, qint64 change, const std::vector<Addition>& additions);

/// Those of the changes that stand and meet `condition`, which is on `change_additions`; the newest first.
void forEachAddition(const Database& database, const QString& condition, const QVariantList& arguments,
                     const std::function<void(const Addition&)>& visit);

} // namespace remanence
