#include "core/store/checksums.h"

#include "core/base/printable.h"
#include "core/store/damage.h"

#include <QFileInfo>
#include <mutex>

#define SQLITE_ENABLE_PREUPDATE_HOOK
#include <sqlite3.h>

namespace remanence {
namespace {

using Shapes = std::map<QString, TableShape>;

const QString schemaTable = "sqlite_schema";

/// Without the pages that the objects start on, which a VACUUM moves.
GroupSums sumsOfSchema(const Database& database) {
    TableShape shape{.columns = {"type", "name", "tbl_name", "sql"}, .groupColumns = {"name"}};
    std::ranges::transform(shape.columns, std::back_inserter(shape.columnHashes), hashOfName);
    GroupSums sums;
    database.forEachStep("SELECT type, name, tbl_name, sql FROM sqlite_schema WHERE name NOT GLOB 'sqlite_stat*'", {},
                         [&](sqlite3_stmt* row) { addRow(sums, shape, valuesAt(row)); });
    return sums;
}

Shapes shapesOf(const Database& database, const GroupSums& schema) {
    const auto isKnown = [&schema](const QString& name) { return schema.contains({"name", groupValue(name)}); };
    Shapes shapes;
    for (const QString& table : tableNames(database)) {
        if (isKnown(table) && RowChecksums::covers(table)) {
            shapes[table] = shapeOf(database, table, isKnown);
        }
    }
    return shapes;
}

/// Once for each schema, since every worker opens the fleet anew.
std::shared_ptr<const Shapes> sharedShapesOf(const Database& database, const GroupSums& schema) {
    static std::mutex guard;
    static std::map<quint64, std::shared_ptr<const Shapes>> known;
    RowSum whole;
    for (const auto& [object, sum] : schema) {
        whole += sum;
    }
    const std::scoped_lock lock(guard);
    auto& shapes = known[whole.bits];
    if (!shapes) {
        shapes = std::make_shared<const Shapes>(shapesOf(database, schema));
    }
    return shapes;
}

GroupSums sumsOf(const Database& database, const TableShape& table, const QString& access) {
    GroupSums sums;
    database.forEachStep(
        fill("SELECT %1 FROM %2 AS stored %3", table.columnsWithoutBlock("stored"), quotedName(table.name), access), {},
        [&](sqlite3_stmt* row) { addRow(sums, table, valuesAt(row)); });
    return sums;
}

void storeSum(const Database& database, const QString& table, const Group& group, const RowSum& sum) {
    if (sum == RowSum()) {
        database.run("DELETE FROM checksums WHERE table_name = ? AND column_name = ? AND value = ?",
                     {table, group.first, group.second});
    } else {
        database.run("INSERT OR REPLACE INTO checksums VALUES (?, ?, ?, ?, ?)",
                     {table, group.first, group.second, sum.rows, static_cast<qint64>(sum.bits)});
    }
}

QString sameIn(const QStringList& columns, const QString& one, const QString& other) {
    QStringList terms;
    for (const QString& column : columns) {
        terms << fill("%1.%3 IS %2.%3", one, other, quotedName(column));
    }
    return terms.join(" AND ");
}

/// The rows of a group as an index leads to them. A last column says whether the index agrees with the row, and finds
/// it by its whole key too: a damaged neighbour can lead that search astray.
QString queryThrough(const TableShape& table, const TableShape::Index& index) {
    return fill(R"(
        SELECT %1, %4 AND EXISTS (SELECT 1 FROM %2 AS sought INDEXED BY %3 WHERE %5 AND sought.rowid = stored.rowid)
        FROM %2 AS listed INDEXED BY %3 LEFT JOIN %2 AS stored ON stored.rowid = listed.rowid WHERE listed.%6 IS ?)",
                table.columnsWithoutBlock("stored"), quotedName(table.name), quotedName(index.name),
                sameIn(index.columns, "listed", "stored"), sameIn(index.columns, "sought", "stored"),
                quotedName(index.columns.front()));
}

QString listOf(const TableShape& table) {
    return "INDEXED BY " + quotedName(table.name + "_blocks");
}

} // namespace

RowChecksums::RowChecksums(const Database& database) : m_database(&database) {
    const Database::Reading reading(database);
    const GroupSums found = sumsOfSchema(database);
    const auto refuse = [&database] {
        throw Damage(fill(Text::tr("In %1, the tables are not laid out as Remanence made them."),
                          QFileInfo(database.path()).fileName()) +
                     '\n' + mendingAdvice());
    };
    const Group own{"name", groupValue(QString("checksums"))};
    if (!found.contains(own) ||
        database.scalar("SELECT group_concat(name) FROM pragma_table_info('checksums')").toString() !=
            "table_name,column_name,value,row_count,checksum") {
        refuse();
    }
    // What another tool has added, such as a view, does no harm.
    const GroupSums sealed = stored(database, schemaTable);
    if (!sealed.contains(own) || !std::ranges::all_of(sealed, [&found](const auto& object) {
            return found.contains(object.first) && found.at(object.first) == object.second;
        })) {
        refuse();
    }
    m_tables = sharedShapesOf(database, sealed);
    // A table whose own checksum has vanished would go unverified.
    for (const QString& table : tableNames(database)) {
        if (!m_tables->contains(table) && covers(table) && !stored(database, table).empty()) {
            refuse();
        }
    }
    sqlite3_preupdate_hook(
        database.handle(),
        [](void* self, sqlite3*, int operation, const char* schema, const char* table, sqlite3_int64, sqlite3_int64) {
            if (std::string_view(schema) == "main") {
                static_cast<RowChecksums*>(self)->noteWrite(operation, QString::fromUtf8(table));
            }
        },
        this);
}

RowChecksums::~RowChecksums() {
    sqlite3_preupdate_hook(m_database->handle(), nullptr, nullptr);
}

bool RowChecksums::covers(const QString& table) {
    return table != "checksums" && table != "kept_pasts" && table != "verification";
}

void RowChecksums::seal(const Database& database, const Database& model) {
    database.run("DELETE FROM checksums");
    GroupSums schema = sumsOfSchema(database);
    const GroupSums own = sumsOfSchema(model);
    std::erase_if(schema, [&own](const auto& object) { return !own.contains(object.first); });
    for (const auto& [object, sum] : schema) {
        storeSum(database, schemaTable, object, sum);
    }
    for (const auto& [name, table] : shapesOf(database, schema)) {
        // A row that is older than a column lacks its default, and SQLite's report of a write would give NULL for it.
        for (const SqlRow& column :
             database.rows("SELECT name FROM pragma_table_info(?) WHERE dflt_value IS NOT NULL LIMIT 1", {name})) {
            database.run(fill("UPDATE %1 SET %2 = %2", quotedName(name), quotedName(column["name"].toString())));
        }
        for (const auto& [group, sum] : sumsOf(database, table, "NOT INDEXED")) {
            storeSum(database, name, group, sum);
        }
    }
}

GroupSums RowChecksums::stored(const Database& database, const QString& table) {
    GroupSums sums;
    database.forEachRow("SELECT column_name, value, row_count, checksum FROM checksums WHERE table_name = ?", {table},
                        [&sums](const QVariantList& row) {
                            sums[{row[0].toString(), row[1].toString()}] +=
                                {row[2].toLongLong(), static_cast<quint64>(row[3].toLongLong())};
                        });
    return sums;
}

void RowChecksums::verify(const QString& table, const SqlRow& matching) {
    if (const auto found = m_tables->find(table); found != m_tables->end()) {
        verify(found->second, matching, Source::Table);
    }
}

void RowChecksums::verifyList(const QString& table, const SqlRow& matching) {
    verify(m_tables->at(table), matching, Source::List);
}

void RowChecksums::forgetIfOthersWrote() {
    const auto fileVersion = [this] {
        unsigned version = 0;
        sqlite3_file_control(m_database->handle(), "main", SQLITE_FCNTL_DATA_VERSION, &version);
        return version;
    };
    // That count takes no query, but is up to date only while the file is being read.
    if (sqlite3_txn_state(m_database->handle(), "main") != SQLITE_TXN_NONE && fileVersion() == m_fileVersion) {
        return;
    }
    const qint64 version = m_database->scalar("PRAGMA data_version").toLongLong();
    if (std::exchange(m_dataVersion, version) != version) {
        m_verified.clear();
        m_damaged.clear();
        m_isEmpty.clear();
    }
    m_fileVersion = fileVersion();
}

bool RowChecksums::isEmpty(const QString& table) {
    forgetIfOthersWrote();
    if (const auto known = m_isEmpty.constFind(table); known != m_isEmpty.cend()) {
        return *known;
    }
    const Database::Reading reading(*m_database);
    bool isEmpty = false;
    try {
        isEmpty = m_tables->contains(table) && !m_pending.contains(table) &&
                  m_database->scalar("SELECT 1 FROM checksums WHERE table_name = ? LIMIT 1", {table}).isNull() &&
                  damageIn(m_tables->at(table), {}, {}, Source::Table).isEmpty();
    } catch (const Damage& ofChecksums) {
        qInfo("%s", ofChecksums.what());
    }
    return m_isEmpty[table] = isEmpty;
}

void RowChecksums::verify(const TableShape& table, const SqlRow& matching, Source source) {
    forgetIfOthersWrote();
    const QString whole = source == Source::List ? table.name + "_blocks" : table.name;
    if (m_verified.contains(whole)) {
        return;
    }
    const auto column = std::ranges::find_if(
        table.groupColumns, [&](const QString& each) { return table.hasRowid && matching.contains(each); });
    const bool isOfGroup = column != table.groupColumns.end();
    const Group group = isOfGroup ? Group(*column, groupValue(matching[*column])) : Group();
    const QString asked = isOfGroup ? whole + '\n' + group.first + '\n' + group.second : whole;
    if (m_verified.contains(asked)) {
        return;
    }
    QStringList damage = m_damaged.value(asked);
    if (damage.isEmpty()) {
        damage = damageIn(table, group.first, matching.value(group.first), source);
    }
    if (!damage.isEmpty()) {
        m_damaged[asked] = damage;
        throw Damage(damage.mid(0, 5).join('\n') + '\n' + mendingAdvice());
    }
    m_verified.insert(asked);
}

QStringList RowChecksums::damageIn(const TableShape& table, const QString& column, const QVariant& value,
                                   Source source) {
    const Database::Reading reading(*m_database);
    try {
        if (!column.isEmpty()) {
            if (isSound(table, column, value, source)) {
                return {};
            }
        } else if (QStringList damage = damageIn(table, source);
                   !damage.isEmpty() || source == Source::List ||
                   m_database->scalar("PRAGMA integrity_check(" + quotedName(table.name) + ')') == "ok") {
            return damage;
        }
    } catch (const Damage& ofPage) {
        qInfo("%s", ofPage.what());
    }
    return {damagedRowsSentence(m_database->path(), table.name, {column, groupValue(value)})};
}

bool RowChecksums::isSound(const TableShape& table, const QString& column, const QVariant& value, Source source) {
    QStringList& queries = m_groupQueries[table.name + '\n' + column + (source == Source::List ? "\nlist" : "")];
    if (queries.isEmpty()) {
        for (const TableShape::Index& index : table.indexes) {
            if (source == Source::Table && index.columns.front() == column) {
                queries << queryThrough(table, index);
            }
        }
    }
    if (queries.isEmpty()) {
        queries << fill("SELECT %1, 1 FROM %2 AS stored %3 WHERE %4 IS ?", table.columnsWithoutBlock("stored"),
                        quotedName(table.name), source == Source::List ? listOf(table) : QString(), quotedName(column));
    }
    const Group group{column, groupValue(value)};
    RowSum expected = storedSum(table.name, group);
    if (const auto pending = m_pending.find(table.name);
        pending != m_pending.end() && pending->second.contains(group)) {
        expected += pending->second.at(group);
    }
    return std::ranges::all_of(queries, [&](const QString& query) {
        RowSum found;
        bool isListedRightly = true;
        m_database->forEachStep(query, {value}, [&](sqlite3_stmt* row) {
            found += {1, hashOfRow(table, valuesAt(row))};
            isListedRightly = isListedRightly && sqlite3_column_int(row, asCount(table.columns.size())) != 0;
        });
        return isListedRightly && found == expected;
    });
}

QStringList RowChecksums::damageIn(const TableShape& table) const {
    const Database::Reading reading(*m_database);
    return damageIn(table, Source::Table);
}

QStringList RowChecksums::damageIn(const TableShape& table, Source source) const {
    GroupSums expected = stored(*m_database, table.name);
    if (const auto pending = m_pending.find(table.name); pending != m_pending.end()) {
        for (const auto& [group, sum] : pending->second) {
            expected[group] += sum;
        }
    }
    QStringList byKey;
    QStringList byOthers;
    for (const Group& group : differingGroups(
             sumsOf(*m_database, table, source == Source::List ? listOf(table) : "NOT INDEXED"), expected)) {
        (group.first == table.groupColumns.front() ? byKey : byOthers)
            << damagedRowsSentence(m_database->path(), table.name, group);
    }
    // The other groups hold the same rows again.
    return byKey.isEmpty() ? byOthers : byKey;
}

RowSum RowChecksums::storedSum(const QString& table, const Group& group) const {
    static const QString query =
        "SELECT row_count, checksum FROM checksums WHERE table_name = ? AND column_name = ? AND value = ?";
    RowSum sum;
    m_database->forEachStep(query, {table, group.first, group.second}, [&sum](sqlite3_stmt* row) {
        sum = {sqlite3_column_int64(row, 0), static_cast<quint64>(sqlite3_column_int64(row, 1))};
    });
    return sum;
}

void RowChecksums::noteWrite(int operation, const QString& table) {
    const auto found = m_tables->find(table);
    if (found == m_tables->end()) {
        return;
    }
    m_isEmpty[table] = false;
    const auto valuesBy = [this](auto read) {
        return [this, read](int column) {
            sqlite3_value* value = nullptr;
            read(m_database->handle(), column, &value);
            return value;
        };
    };
    if (operation != SQLITE_INSERT) {
        addRow(m_pending[table], found->second, valuesBy(sqlite3_preupdate_old), -1);
    }
    if (operation != SQLITE_DELETE) {
        addRow(m_pending[table], found->second, valuesBy(sqlite3_preupdate_new));
    }
}

void RowChecksums::store() {
    for (const auto& [table, sums] : std::exchange(m_pending, {})) {
        for (const auto& [group, added] : sums) {
            if (added != RowSum()) {
                storeSum(*m_database, table, group, storedSum(table, group) += added);
            }
        }
    }
}

void RowChecksums::discard() {
    m_pending.clear();
}

QString damagedRowsSentence(const QString& path, const QString& table, const Group& group) {
    const QString file = QFileInfo(path).fileName();
    if (group.second.isEmpty()) {
        return fill(Text::tr("In %1, rows of the table %2 are not as they were stored."), file, table);
    }
    return fill(Text::tr("In %1, the rows of the table %2 with %3 “%4” are not as they were stored."), file, table,
                group.first,
                printableLine(shortened(group.second.startsWith('\'') ? group.second.mid(1) : group.second)));
}

} // namespace remanence
