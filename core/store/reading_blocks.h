#pragma once

#include "core/store/damaged_blocks.h"
#include "core/store/reading_columns.h"

namespace remanence {

// A month of a monitor's readings lies in one block of `reading_blocks`, in place of its rows in the kind's own table.
// The journal knows nothing of this: a block is unpacked into rows before one of them is changed.

/// Rising times that come several times a day, and are enough to be worth a block.
bool areOfMonitor(const std::vector<Instant>& times);
std::vector<Instant> timesOf(const Records& readings);

/// The readings of one kind, asset and UTC month, wherever they lie.
struct ReadingMonth {
    const Kind* kind;
    QString asset;
    int month;

    /// Of a row of this table. Empty for a table that has no blocks.
    static std::optional<ReadingMonth> of(const QString& table, const SqlRow& key);

    [[nodiscard]] BlockPlace place() const;
    /// In the order of their key. A damaged block is refused or, given `damage`, left out and named there.
    [[nodiscard]] Records read(const Database& database, QStringList* damage = nullptr) const;
    /// In place of all that it holds: as a block where they are a monitor's, and else as rows.
    void write(const Database& database, Records readings) const;
    void writeBlock(const Database& database, const ReadingColumns& readings) const;
    void unpackIntoRows(const Database& database) const;
    void packIfOfMonitor(const Database& database) const;

    auto operator<=>(const ReadingMonth& other) const {
        return std::tuple(kind, asset.compare(other.asset), month) <=> std::tuple(other.kind, 0, other.month);
    }
};

/// Adds the packed readings that have `values` in `columns` to `found`, and keeps that in the order of the key.
void addPackedReadings(Records& found, const Database& database, const Kind& kind, const QStringList& columns,
                       const Record& values, QStringList* damage);

void packAllMonitors(const Database& database);

} // namespace remanence
