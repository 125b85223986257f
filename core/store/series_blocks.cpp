#include "core/store/series_blocks.h"

#include "core/store/checksums.h"
#include "core/store/damage.h"
#include "core/store/series_codec.h"

namespace remanence {
namespace {

/// The plus signs make it walk the owner's list just as the verification did. A search could be led astray by a
/// damaged neighbour.
QString queryOf(const QString& table, const QString& columns) {
    return fill(R"(
        SELECT %2, (stored.owner, stored.channel, stored.month) IS (listed.owner, listed.channel, listed.month)
        FROM %1 AS listed INDEXED BY %1_blocks LEFT JOIN %1 AS stored ON stored.rowid = listed.rowid
        WHERE listed.owner = ? AND +listed.channel = ? AND +listed.month BETWEEN ? AND ?
        ORDER BY listed.channel, listed.month)",
                table, columns);
}

void forEachListed(const Database& database, const BlockPlace& first, int lastMonth, const QString& columns,
                   const std::function<void(const QVariantList&)>& visit) {
    database.checksums().verifyList(first.table, {{"owner", first.owner}});
    database.forEachRow(
        queryOf(first.table, columns), {first.owner, first.channel, first.month, lastMonth},
        [&](const QVariantList& row) {
            if (!row.back().toBool()) {
                throw Damage(damagedRowsSentence(database.path(), first.table, {"owner", groupValue(first.owner)}) +
                             '\n' + mendingAdvice());
            }
            visit(row);
        });
}

} // namespace

SqlRow seriesBlock(const Series& month) {
    return {{"first_time", isoText(month.time.front())},
            {"last_time", isoText(month.time.back())},
            {"samples", static_cast<qlonglong>(month.size())},
            {"block", packSeries(month)}};
}

void forEachBlock(const Database& database, const BlockPlace& first, int lastMonth,
                  const std::function<void(const QVariantList&)>& visit) {
    forEachListed(database, first, lastMonth, "listed.month, listed.samples, CAST(stored.block AS BLOB)", visit);
}

std::optional<SqlRow> seriesRow(const Database& database, const BlockPlace& place) {
    std::optional<SqlRow> found;
    forEachListed(database, place, place.month,
                  "listed.first_time, listed.last_time, listed.samples, CAST(stored.block AS BLOB)",
                  [&found](const QVariantList& row) {
                      found = {{"first_time", row[0]}, {"last_time", row[1]}, {"samples", row[2]}, {"block", row[3]}};
                  });
    return found;
}

Series samplesAt(const Database& database, const BlockPlace& place, QStringList* damage) {
    Series samples;
    forEachBlock(database, place, place.month, [&](const QVariantList& row) {
        if (!appendUnpacked(samples, row[2].toByteArray()) || samples.size() != row[1].toULongLong()) {
            place.reportDamage(database, damage);
            samples = {};
        }
    });
    return samples;
}

void writeSamples(const Database& database, const BlockPlace& place, const Series& samples) {
    QVariant rowid;
    bool isListedAsItEnds = true;
    forEachListed(database, place, place.month, "listed.rowid, substr(listed.block, -4) IS substr(stored.block, -4)",
                  [&](const QVariantList& row) {
                      rowid = row[0];
                      isListedAsItEnds = row[1].toBool();
                  });
    // SQLite could not take a block with a damaged end out of the list.
    if (!isListedAsItEnds) {
        database.run(fill("REINDEX %1_blocks", place.table));
    }
    if (samples.empty()) {
        database.run(fill("DELETE FROM %1 WHERE rowid = ?", place.table), {rowid});
        return;
    }
    SqlRow row = seriesBlock(samples);
    if (rowid.isNull()) {
        row.insert(place.blockKey());
        database.insert(place.table, row);
    } else {
        database.run(
            fill("UPDATE %1 SET first_time = ?, last_time = ?, samples = ?, block = ? WHERE rowid = ?", place.table),
            {row["first_time"], row["last_time"], row["samples"], row["block"], rowid});
    }
}

} // namespace remanence
