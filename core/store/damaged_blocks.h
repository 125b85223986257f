#pragma once

#include "core/store/database.h"

namespace remanence {

// A write never replaces a damaged block. The block moves to `damaged_blocks`, and its month counts as damaged until
// what it held is back. Meanwhile the month takes new data as any other. The journal knows nothing of this.

/// One month of one series, or of one monitor's readings.
struct BlockPlace {
    /// One of the tables of series, or that of one of the `monitorKinds`.
    QString table;
    QString owner;
    /// Of a series.
    QString channel;
    int month = 0;

    /// Of a row of a table of series, of `reading_blocks` or of `damaged_blocks`.
    static BlockPlace ofBlock(const QString& table, const SqlRow& row);

    [[nodiscard]] bool isOfSeries() const { return !channel.isEmpty(); }

    [[nodiscard]] QString blockTable() const;
    [[nodiscard]] SqlRow blockKey() const;
    /// Its row of `blockTable`, where it has one.
    [[nodiscard]] std::optional<SqlRow> blockRow(const Database& database) const;
    /// How many samples or readings such a block holds. Empty where it is damaged.
    [[nodiscard]] std::optional<qint64> countIn(const QByteArray& block) const;
    /// Whether that row's block holds what the row says.
    [[nodiscard]] bool isSound(const SqlRow& row) const;
    /// Adds what a sound block holds and the month lacks.
    void fillFrom(const Database& database, const QByteArray& block) const;

    [[nodiscard]] QString damageSentence(const QString& path) const;
    /// Refuses or, given `damage`, names the month there.
    void reportDamage(const Database& database, QStringList* damage) const;

    bool operator==(const BlockPlace&) const = default;
};

/// A row of `damaged_blocks`.
struct KeptBlock {
    BlockPlace place;
    /// The change that found it in its way.
    qint64 change = 0;
    qint64 samples = 0;
    /// Of a series.
    Period period;
    /// Then `block` is the sound one, which an undo of that change or a later one must leave in the month.
    bool isMended = false;
    QByteArray block;

    void markMended(const Database& database, const QByteArray& sound) const;
    void remove(const Database& database) const;
    /// Into a month of a series that has no block any more, so that whatever lists the months still finds it.
    void putBackIfAlone(const Database& database) const;
};

/// `matching` is on the columns of `damaged_blocks`.
std::vector<KeptBlock> keptBlocks(const Database& database, const SqlRow& matching = {});
/// Refuses or, given `damage`, names there each of those that is not mended.
void reportKeptBlocks(const Database& database, const SqlRow& matching, QStringList* damage);
/// Moves the month's block out of the way, if it is damaged.
void keepIfDamaged(const Database& database, const BlockPlace& place, qint64 change);
/// Marks it as mended if its month holds all that it held again, as after an import of the same file.
bool mendFromOwnMonth(const Database& database, const KeptBlock& kept);
/// Whether these damaged bytes once were that block: either its checksum or all that comes before is still there.
bool isDamagedCopyOf(const QByteArray& damaged, const QByteArray& sound);
/// Of a mended block, what its month still holds. Empty where that is nothing.
QByteArray partStillStored(const Database& database, const KeptBlock& kept);

} // namespace remanence
