#include "core/store/additions.h"

#include "core/store/compression.h"
#include "core/store/damage.h"
#include "core/store/reading_blocks.h"
#include "core/store/series_blocks.h"
#include "core/store/series_codec.h"

#include <QCborArray>
#include <QCborValue>
#include <set>

namespace remanence {
namespace {

qint64 millisecondsOf(Instant time) {
    return time.time_since_epoch().count();
}

Records sparedReadings(const Addition& addition) {
    return ReadingColumns::unpack(addition.spared).value_or(ReadingColumns()).records(addition.owner);
}

void takeBackSamples(const Database& database, const Addition& added) {
    const BlockPlace place = added.place();
    const auto row = seriesRow(database, place);
    // So that a damaged block goes with the import that made it.
    if (!row || (added.spared.isEmpty() && row->value("first_time") == isoText(added.period.start) &&
                 row->value("last_time") == isoText(added.period.end))) {
        writeSamples(database, place, {});
        return;
    }
    const Series stored = samplesAt(database, place);
    const Series spared = unpackSeries(added.spared).value_or(Series());
    Series left;
    for (std::size_t i = 0; i < stored.size(); ++i) {
        if (!added.period.contains(stored.time[i]) || std::ranges::binary_search(spared.time, stored.time[i])) {
            left.add(stored.time[i], stored.value[i]);
        }
    }
    writeSamples(database, place, left);
}

} // namespace

BlockPlace Addition::place() const {
    return {table, owner, channel, monthOf(period.start)};
}

bool Addition::overlaps(const Addition& other) const {
    return period.start <= other.period.end && other.period.start <= period.end && owner == other.owner &&
           channel == other.channel && table == other.table;
}

bool Addition::holds(const Kind& kind, const Record& reading) const {
    if (!period.contains(reading.time(key::time).value_or(Instant::min())) || owner != reading.text(key::asset)) {
        return false;
    }
    return spared.isEmpty() || std::ranges::none_of(sparedReadings(*this), [&](const Record& earlier) {
               return kind.keyOf(earlier) == kind.keyOf(reading);
           });
}

void Addition::takeBack(const Database& database) const {
    const auto month = ReadingMonth::of(table, {{"asset", owner}, {"time", isoText(period.start)}});
    if (!month) {
        takeBackSamples(database, *this);
        return;
    }
    std::set<std::vector<Value>> earlier;
    for (const Record& reading : sparedReadings(*this)) {
        earlier.insert(month->kind->keyValuesOf(reading));
    }
    Records readings = month->read(database);
    std::erase_if(readings, [&](const Record& reading) {
        return period.contains(*reading.time(key::time)) && !earlier.contains(month->kind->keyValuesOf(reading));
    });
    month->write(database, std::move(readings));
}

void journalAdditions(const Database& database, qint64 change, const std::vector<Addition>& additions) {
    std::map<QString, std::pair<QCborArray, Period>> byTable;
    for (const auto& [table, owner, channel, period, spared, unset] : additions) {
        auto& [all, whole] = byTable.try_emplace(table, QCborArray(), period).first->second;
        all << owner << channel << millisecondsOf(period.start) << millisecondsOf(period.end) << spared;
        whole = {std::min(whole.start, period.start), std::max(whole.end, period.end)};
    }
    for (const auto& [table, added] : byTable) {
        database.insert("change_additions", {{"change_id", change},
                                             {"table_name", table},
                                             {"first_time", isoText(added.second.start)},
                                             {"last_time", isoText(added.second.end)},
                                             {"additions", compress(added.first.toCborValue().toCbor())}});
    }
}

void forEachAddition(const Database& database, const QString& condition, const QVariantList& arguments,
                     const std::function<void(const Addition&)>& visit) {
    constexpr qsizetype valuesOfAddition = 5;
    database.verify("changes");
    database.verify("change_additions");
    for (const SqlRow& row : database.rows("SELECT change_additions.* FROM change_additions JOIN changes ON id = "
                                           "change_id WHERE undone_by IS NULL AND " +
                                               condition + " ORDER BY change_id DESC",
                                           arguments)) {
        const auto bytes = decompress(row["additions"].toByteArray());
        if (!bytes) {
            throw Damage(fill(Text::tr("%1 is damaged. Restore a backup of it."), database.path()));
        }
        const QCborArray all = QCborValue::fromCbor(*bytes).toArray();
        const auto timeAt = [&all](qsizetype place) { return Instant(Duration(all.at(place).toInteger())); };
        for (qsizetype i = 0; i < all.size(); i += valuesOfAddition) {
            visit({.table = row["table_name"].toString(),
                   .owner = all.at(i).toString(),
                   .channel = all.at(i + 1).toString(),
                   .period = {timeAt(i + 2), timeAt(i + 3)},
                   .spared = all.at(i + 4).toByteArray(),
                   .change = row["change_id"].toLongLong()});
        }
    }
}

} // namespace remanence
