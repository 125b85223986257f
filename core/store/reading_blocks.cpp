#include "core/store/reading_blocks.h"

#include "core/store/checksums.h"
#include "core/store/series_codec.h"

namespace remanence {
namespace {

constexpr std::size_t fewestTimesOfMonitor = 20;
constexpr Hours longestStepOfMonitor{12};
constexpr auto inMonth = " WHERE asset = ?1 AND time BETWEEN ?2 AND ?2 || '~'";

Records unpacked(const Database& database, const SqlRow& block, QStringList* damage) {
    if (const auto columns = ReadingColumns::unpack(block["block"].toByteArray())) {
        return columns->records(block["asset"].toString());
    }
    BlockPlace::ofBlock("reading_blocks", block).reportDamage(database, damage);
    return {};
}

void sortByKey(Records& readings, const Kind& kind) {
    const auto isBefore = [&kind](const Record& one, const Record& other) {
        for (const QString& part : kind.key) {
            if (one[part] != other[part]) {
                return one[part] < other[part];
            }
        }
        return false;
    };
    if (!std::ranges::is_sorted(readings, isBefore)) {
        std::ranges::sort(readings, isBefore);
    }
}

Records rowsOf(const Database& database, const ReadingMonth& of) {
    database.verify(of.kind->table(), {{"asset", of.asset}});
    return recordsOf(*of.kind, database.rows("SELECT * FROM " + quotedName(of.kind->table()) + inMonth,
                                             {of.asset, monthText(of.month)}));
}

void clear(const Database& database, const ReadingMonth& of) {
    database.run("DELETE FROM " + quotedName(of.kind->table()) + inMonth, {of.asset, monthText(of.month)});
    database.remove("reading_blocks", of.place().blockKey());
}

void insertRows(const Database& database, const Kind& kind, const Records& readings) {
    const QStringList columns = keysOf(kind.fields);
    for (const Record& reading : readings) {
        database.insert(kind.table(), toSqlRow(columns, reading));
    }
}

} // namespace

bool areOfMonitor(const std::vector<Instant>& times) {
    std::size_t frequent = 0;
    for (std::size_t i = 1; i < times.size(); ++i) {
        frequent += times[i] > times[i - 1] && times[i] - times[i - 1] <= longestStepOfMonitor ? 1 : 0;
    }
    return frequent + 1 >= fewestTimesOfMonitor;
}

std::vector<Instant> timesOf(const Records& readings) {
    std::vector<Instant> times;
    times.reserve(readings.size());
    for (const Record& reading : readings) {
        times.push_back(reading.time(key::time).value_or(Instant()));
    }
    std::ranges::sort(times);
    return times;
}

std::optional<ReadingMonth> ReadingMonth::of(const QString& table, const SqlRow& key) {
    const auto kind = std::ranges::find(monitorKinds(), table, &Kind::name);
    const auto time = kind == monitorKinds().end() ? std::nullopt : fromIsoText(key.value("time").toString());
    if (!time) {
        return std::nullopt;
    }
    return ReadingMonth{*kind, key.value("asset").toString(), monthOf(*time)};
}

BlockPlace ReadingMonth::place() const {
    return {kind->table(), asset, "", month};
}

Records ReadingMonth::read(const Database& database, QStringList* damage) const {
    Records readings = rowsOf(database, *this);
    for (const SqlRow& block : database.select("reading_blocks", place().blockKey())) {
        std::ranges::move(unpacked(database, block, damage), std::back_inserter(readings));
    }
    sortByKey(readings, *kind);
    return readings;
}

void ReadingMonth::write(const Database& database, Records readings) const {
    sortByKey(readings, *kind);
    if (areOfMonitor(timesOf(readings))) {
        writeBlock(database, ReadingColumns(readings));
    } else {
        clear(database, *this);
        insertRows(database, *kind, readings);
    }
}

void ReadingMonth::writeBlock(const Database& database, const ReadingColumns& readings) const {
    clear(database, *this);
    SqlRow row{{"readings", static_cast<qlonglong>(readings.times().size())}, {"block", readings.pack()}};
    row.insert(place().blockKey());
    database.insert("reading_blocks", row);
}

void ReadingMonth::unpackIntoRows(const Database& database) const {
    for (const SqlRow& block : database.select("reading_blocks", place().blockKey())) {
        insertRows(database, *kind, unpacked(database, block, nullptr));
        database.remove("reading_blocks", place().blockKey());
    }
}

void ReadingMonth::packIfOfMonitor(const Database& database) const {
    if (areOfMonitor(timesOf(rowsOf(database, *this)))) {
        write(database, read(database));
    }
}

void addPackedReadings(Records& found, const Database& database, const Kind& kind, const QStringList& columns,
                       const Record& values, QStringList* damage) {
    if (database.checksums().isEmpty("reading_blocks") && database.checksums().isEmpty("damaged_blocks")) {
        return;
    }
    SqlRow matching{{"table_name", kind.table()}};
    if (values.has(key::asset)) {
        matching["asset"] = values.text(key::asset);
    }
    if (const auto time = values.time(key::time)) {
        matching["month"] = monthOf(*time);
    }
    SqlRow ofKept = matching;
    if (ofKept.contains("asset")) {
        ofKept["owner"] = ofKept.take("asset");
    }
    reportKeptBlocks(database, ofKept, damage);
    const std::vector<SqlRow> blocks = database.select("reading_blocks", matching, "asset, month");
    for (const SqlRow& block : blocks) {
        for (Record& reading : unpacked(database, block, damage)) {
            if (std::ranges::all_of(columns, [&](const QString& key) { return reading[key] == values[key]; })) {
                found.push_back(std::move(reading));
            }
        }
    }
    if (!blocks.empty()) {
        sortByKey(found, kind);
    }
}

void packAllMonitors(const Database& database) {
    for (const Kind* kind : monitorKinds()) {
        for (const SqlRow& row : database.rows("SELECT asset, min(time) AS time FROM " + quotedName(kind->table()) +
                                                   " GROUP BY asset, substr(time, 1, 7) HAVING count(*) >= ?",
                                               {static_cast<int>(fewestTimesOfMonitor)})) {
            if (const auto month = ReadingMonth::of(kind->table(), row)) {
                month->packIfOfMonitor(database);
            }
        }
    }
}

} // namespace remanence
