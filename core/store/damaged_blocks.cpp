#include "core/store/damaged_blocks.h"

#include "core/store/damage.h"
#include "core/store/reading_blocks.h"
#include "core/store/series_blocks.h"
#include "core/store/series_codec.h"

#include <QFileInfo>
#include <set>

namespace remanence {
namespace {

constexpr qsizetype checksumBytes = 4;

ReadingMonth readingsAt(const BlockPlace& place) {
    return {&kindNamed(place.table, monitorKinds()), place.owner, place.month};
}

std::set<std::vector<Value>> keysAmong(const Kind& kind, const Records& readings) {
    std::set<std::vector<Value>> keys;
    for (const Record& reading : readings) {
        keys.insert(kind.keyValuesOf(reading));
    }
    return keys;
}

Records readingsIn(const QByteArray& block, const QString& asset) {
    return ReadingColumns::unpack(block).value_or(ReadingColumns()).records(asset);
}

SqlRow keyOf(const KeptBlock& kept) {
    return {{"table_name", kept.place.table},
            {"owner", kept.place.owner},
            {"channel", kept.place.channel},
            {"month", kept.place.month},
            {"change_id", kept.change}};
}

} // namespace

BlockPlace BlockPlace::ofBlock(const QString& table, const SqlRow& row) {
    return {row.value("table_name", table).toString(), row.value("owner", row.value("asset")).toString(),
            row.value("channel").toString(), row.value("month").toInt()};
}

QString BlockPlace::blockTable() const {
    return isOfSeries() ? table : "reading_blocks";
}

SqlRow BlockPlace::blockKey() const {
    if (isOfSeries()) {
        return {{"owner", owner}, {"channel", channel}, {"month", month}};
    }
    return {{"asset", owner}, {"table_name", table}, {"month", month}};
}

std::optional<SqlRow> BlockPlace::blockRow(const Database& database) const {
    if (isOfSeries()) {
        return seriesRow(database, *this);
    }
    const std::vector<SqlRow> rows = database.select(blockTable(), blockKey());
    return rows.empty() ? std::nullopt : std::optional(rows.front());
}

std::optional<qint64> BlockPlace::countIn(const QByteArray& block) const {
    if (isOfSeries()) {
        const auto series = unpackSeries(block);
        return series ? std::optional<qint64>(std::ssize(series->time)) : std::nullopt;
    }
    const auto readings = ReadingColumns::unpack(block);
    return readings ? std::optional<qint64>(std::ssize(readings->times())) : std::nullopt;
}

bool BlockPlace::isSound(const SqlRow& row) const {
    return countIn(row["block"].toByteArray()) == row.value("samples", row.value("readings")).toLongLong();
}

void BlockPlace::fillFrom(const Database& database, const QByteArray& block) const {
    if (isOfSeries()) {
        const Series own = samplesAt(database, *this);
        const Series other = unpackSeries(block).value_or(Series());
        Series both;
        SeriesCursor ownValues(own);
        SeriesCursor otherValues(other);
        for (const Instant time : unitedTimes({&own, &other})) {
            const auto value = ownValues.at(time);
            both.add(time, value ? *value : *otherValues.at(time));
        }
        writeSamples(database, *this, both);
        return;
    }
    const ReadingMonth stored = readingsAt(*this);
    Records readings = stored.read(database);
    const auto keys = keysAmong(*stored.kind, readings);
    for (Record& reading : readingsIn(block, owner)) {
        if (!keys.contains(stored.kind->keyValuesOf(reading))) {
            readings.push_back(std::move(reading));
        }
    }
    stored.write(database, std::move(readings));
}

QString BlockPlace::damageSentence(const QString& path) const {
    return fill(Text::tr("In %1, the samples of %2 for %3 in the month %4 are damaged."), QFileInfo(path).fileName(),
                isOfSeries() ? channel : table, owner, monthText(month));
}

void BlockPlace::reportDamage(const Database& database, QStringList* damage) const {
    const QString sentence = damageSentence(database.path());
    if (damage == nullptr) {
        throw Damage(sentence + ' ' + Text::tr("Mend them with “remanence check FLEET --mend”."));
    }
    if (!damage->contains(sentence)) {
        *damage << sentence;
    }
}

void KeptBlock::markMended(const Database& database, const QByteArray& sound) const {
    database.update("damaged_blocks", keyOf(*this),
                    {{"mended", 1}, {"samples", place.countIn(sound).value_or(0)}, {"block", sound}});
}

void KeptBlock::remove(const Database& database) const {
    database.remove("damaged_blocks", keyOf(*this));
}

void KeptBlock::putBackIfAlone(const Database& database) const {
    if (isMended || !place.isOfSeries() || place.blockRow(database)) {
        return;
    }
    SqlRow row{{"first_time", isoText(period.start)},
               {"last_time", isoText(period.end)},
               {"samples", samples},
               {"block", block}};
    row.insert(place.blockKey());
    database.insert(place.table, row);
    remove(database);
}

std::vector<KeptBlock> keptBlocks(const Database& database, const SqlRow& matching) {
    // It is nearly always empty, and one look at all of it serves every owner.
    database.verify("damaged_blocks");
    std::vector<KeptBlock> kept;
    if (database.scalar("SELECT 1 FROM damaged_blocks LIMIT 1").isNull()) {
        return kept;
    }
    for (const SqlRow& row : database.select("damaged_blocks", matching, "change_id")) {
        const auto timeIn = [&row](const char* key) { return fromIsoText(row[key].toString()).value_or(Instant()); };
        kept.push_back({.place = BlockPlace::ofBlock({}, row),
                        .change = row["change_id"].toLongLong(),
                        .samples = row["samples"].toLongLong(),
                        .period = {timeIn("first_time"), timeIn("last_time")},
                        .isMended = row["mended"].toBool(),
                        .block = row["block"].toByteArray()});
    }
    return kept;
}

void reportKeptBlocks(const Database& database, const SqlRow& matching, QStringList* damage) {
    for (const KeptBlock& kept : keptBlocks(database, matching)) {
        if (!kept.isMended) {
            kept.place.reportDamage(database, damage);
        }
    }
}

void keepIfDamaged(const Database& database, const BlockPlace& place, qint64 change) {
    const auto row = place.blockRow(database);
    if (!row || place.isSound(*row)) {
        return;
    }
    SqlRow kept = keyOf({.place = place, .change = change});
    kept.insert({{"samples", row->value("samples", row->value("readings"))},
                 {"first_time", row->value("first_time")},
                 {"last_time", row->value("last_time")},
                 {"mended", 0},
                 {"block", row->value("block").toByteArray()}});
    database.insert("damaged_blocks", kept);
    if (place.isOfSeries()) {
        writeSamples(database, place, {});
    } else {
        database.remove(place.blockTable(), place.blockKey());
    }
}

bool mendFromOwnMonth(const Database& database, const KeptBlock& kept) {
    if (const auto row = kept.place.blockRow(database); row && !kept.place.isSound(*row)) {
        return false;
    }
    QByteArray again;
    if (kept.place.isOfSeries()) {
        again = packSeries(within(samplesAt(database, kept.place), kept.period));
    } else {
        Records readings = readingsAt(kept.place).read(database);
        readings.resize(std::min(readings.size(), static_cast<std::size_t>(kept.samples)));
        again = ReadingColumns(readings).pack();
    }
    if (kept.place.countIn(again) != kept.samples || !isDamagedCopyOf(kept.block, again)) {
        return false;
    }
    kept.markMended(database, again);
    return true;
}

bool isDamagedCopyOf(const QByteArray& damaged, const QByteArray& sound) {
    // A frame's first bytes are much the same in all blocks.
    constexpr qsizetype fewestTellingBytes = 20;
    return damaged.size() >= fewestTellingBytes &&
           (sound.endsWith(damaged.last(checksumBytes)) || sound.startsWith(damaged.chopped(checksumBytes)));
}

QByteArray partStillStored(const Database& database, const KeptBlock& kept) {
    if (kept.place.isOfSeries()) {
        const Series stored = samplesAt(database, kept.place);
        const Series held = unpackSeries(kept.block).value_or(Series());
        Series part;
        for (std::size_t i = 0; i < held.size(); ++i) {
            if (std::ranges::binary_search(stored.time, held.time[i])) {
                part.add(held.time[i], held.value[i]);
            }
        }
        return part.empty() ? QByteArray() : packSeries(part);
    }
    const ReadingMonth stored = readingsAt(kept.place);
    const auto keys = keysAmong(*stored.kind, stored.read(database));
    Records part = readingsIn(kept.block, kept.place.owner);
    std::erase_if(part, [&](const Record& reading) { return !keys.contains(stored.kind->keyValuesOf(reading)); });
    return part.empty() ? QByteArray() : ReadingColumns(part).pack();
}

} // namespace remanence
