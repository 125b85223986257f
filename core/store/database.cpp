#include "core/store/database.h"

#include "core/base/notices.h"
#include "core/base/refusal.h"
#include "core/base/zone.h"
#include "core/store/series_codec.h"

#include <QFile>
#include <QFileInfo>
#include <SQLiteCpp/Backup.h>
#include <SQLiteCpp/SQLiteCpp.h>
#include <cmath>
#include <sqlite3.h>

#ifdef Q_OS_UNIX
#include <sys/resource.h>
#endif

namespace remanence {
namespace {

constexpr int patienceMs = 10'000;
constexpr auto anyRead = "SELECT count(*) FROM sqlite_schema";

Refusal explained(const QString& path, const SQLite::Exception& error) {
    if (!QFile::exists(path)) {
        return Refusal(
            fill(Text::tr("%1 has been moved or removed, or its drive is gone. Nothing was changed."), path));
    }
    switch (error.getErrorCode() & 0xFF) {
    case SQLITE_BUSY:
    case SQLITE_LOCKED:
        return Refusal(
            fill(Text::tr("Another program has kept %1 busy for %2 seconds. Nothing was changed; try again."), path,
                 patienceMs / 1000));
    case SQLITE_NOTADB: return Refusal(fill(Text::tr("%1 is not a fleet file. It was left untouched."), path));
    case SQLITE_READONLY: return Refusal(fill(Text::tr("%1 is read-only. Nothing was changed."), path));
    case SQLITE_FULL: return Refusal(fill(Text::tr("The disk that holds %1 is full. Nothing was changed."), path));
    case SQLITE_IOERR:
        return Refusal(
            fill(Text::tr("%1 cannot be read or written: its disk has failed, or allows no more. Nothing was changed."),
                 path));
    case SQLITE_CORRUPT: return Refusal(fill(Text::tr("%1 is damaged. Restore a backup of it."), path));
    default: return Refusal(fill(Text::tr("%1 cannot be used: %2."), path, QString::fromUtf8(error.what())));
    }
}

/// Past the system's limit on a file's size, a failed change could not be rolled back either.
void refuseIfPastSizeLimit([[maybe_unused]] const QString& path) {
#ifdef Q_OS_UNIX
    if (rlimit limit{};
        getrlimit(RLIMIT_FSIZE, &limit) == 0 && std::cmp_greater(QFileInfo(path).size(), limit.rlim_cur)) {
        throw explained(path, SQLite::Exception("", SQLITE_IOERR));
    }
#endif
}

void bind(SQLite::Statement& statement, int position, const QVariant& value) {
    switch (value.typeId()) {
    case QMetaType::QString: statement.bind(position, value.toString().toStdString()); break;
    case QMetaType::Double: statement.bind(position, value.toDouble()); break;
    case QMetaType::Int:
    case QMetaType::LongLong: statement.bind(position, static_cast<std::int64_t>(value.toLongLong())); break;
    case QMetaType::QByteArray: {
        const QByteArray bytes = value.toByteArray();
        statement.bind(position, bytes.data(), static_cast<int>(bytes.size()));
        break;
    }
    default: statement.bind(position);
    }
}

QVariant read(const SQLite::Column& column) {
    switch (column.getType()) {
    case SQLITE_INTEGER: return static_cast<qlonglong>(column.getInt64());
    case SQLITE_FLOAT: return column.getDouble();
    case SQLITE_TEXT: {
        const char* text = column.getText();
        return QString::fromUtf8(text, column.getBytes());
    }
    case SQLITE_BLOB: return QByteArray(static_cast<const char*>(column.getBlob()), column.getBytes());
    default: return {};
    }
}

QString eachColumn(const SqlRow& row, const QString& suffix, const QString& separator) {
    QStringList parts;
    for (auto column = row.keyBegin(); column != row.keyEnd(); ++column) {
        parts << quotedName(*column) + suffix;
    }
    return parts.join(separator);
}

QString where(const SqlRow& matching) {
    return matching.isEmpty() ? QString() : " WHERE " + eachColumn(matching, " IS ?", " AND ");
}

} // namespace

struct Database::Statements {
    /// Calls `visit` with the statement at each row of its result.
    void step(const Database& database, const QString& sql, const QVariantList& arguments,
              const std::function<void(const SQLite::Statement&)>& visit) {
        try {
            SQLite::Statement* statement = prepared.value(sql).get();
            if (statement == nullptr) {
                statement =
                    prepared
                        .insert(sql, std::make_shared<SQLite::Statement>(*database.m_connection, sql.toStdString()))
                        ->get();
            }
            const auto releaseLocks = qScopeGuard([statement] { statement->tryReset(); });
            for (int i = 0; i < arguments.size(); ++i) {
                bind(*statement, i + 1, arguments[i]);
            }
            while (statement->executeStep()) {
                visit(*statement);
            }
        } catch (const SQLite::Exception& error) {
            throw explained(database.m_path, error);
        }
    }

    QHash<QString, std::shared_ptr<SQLite::Statement>> prepared;
};

Database::Database(const QString& path) : m_path(path), m_statements(std::make_unique<Statements>()) {
    try {

        // With "./" in front, SQLite cannot take a file's name for a URI or for ":memory:".
        const QString plainPath = path.startsWith("file:") || path.startsWith(':') ? "./" + path : path;
        m_connection = std::make_unique<SQLite::Database>(plainPath.toStdString(),
                                                          SQLite::OPEN_READWRITE | SQLite::OPEN_NOMUTEX, patienceMs);
        m_connection->exec("PRAGMA foreign_keys = ON; PRAGMA trusted_schema = OFF");
    } catch (const SQLite::Exception& error) {
        throw explained(path, error);
    }
}

Database::~Database() = default;

std::vector<SqlRow> Database::rows(const QString& sql, const QVariantList& arguments) const {
    std::vector<SqlRow> result;
    QStringList names;
    m_statements->step(*this, sql, arguments, [&](const SQLite::Statement& statement) {
        SqlRow& row = result.emplace_back();
        names.resize(statement.getColumnCount());
        for (int i = 0; i < names.size(); ++i) {
            if (!statement.isColumnNull(i)) {
                if (names[i].isEmpty()) {
                    names[i] = QString::fromUtf8(statement.getColumnName(i));
                }
                row.insert(names[i], read(statement.getColumn(i)));
            }
        }
    });
    return result;
}

void Database::forEachRow(const QString& sql, const QVariantList& arguments,
                          const std::function<void(const QVariantList&)>& visit) const {
    QVariantList row;
    m_statements->step(*this, sql, arguments, [&](const SQLite::Statement& statement) {
        row.resize(statement.getColumnCount());
        for (int i = 0; i < row.size(); ++i) {
            row[i] = read(statement.getColumn(i));
        }
        visit(row);
    });
}

void Database::run(const QString& sql, const QVariantList& arguments) const {
    std::ignore = rows(sql, arguments);
}

QVariant Database::scalar(const QString& sql, const QVariantList& arguments) const {
    const auto result = rows(sql, arguments);
    return result.empty() || result.front().isEmpty() ? QVariant() : result.front().first();
}

void Database::runScript(const QByteArray& sql) const {
    try {
        m_connection->exec(sql.constData());
    } catch (const SQLite::Exception& error) {
        throw explained(m_path, error);
    }
}

void Database::beginWriting() const {
    refuseIfPastSizeLimit(m_path);
    run("BEGIN IMMEDIATE");
}

bool Database::isInTransaction() const {
    return sqlite3_get_autocommit(m_connection->getHandle()) == 0;
}

void Database::inTransaction(const std::function<void()>& write) const {
    beginWriting();
    auto abandon = qScopeGuard([this] { rollBack(); });
    write();
    run("COMMIT");
    abandon.dismiss();
}

bool Database::rollBack() const noexcept {
    tryRun("ROLLBACK");
    // After a failed write, SQLite plays its journal back only when the file is next read.
    const int result = m_connection->tryExec(anyRead) & 0xFF;
    if (result == SQLITE_OK || result == SQLITE_BUSY || !QFile::exists(m_path + "-journal")) {
        return true;
    }
    notify(fill(Text::tr("Keep %1 beside the fleet, and copy neither alone, until the fleet has been opened again."),
                m_path + "-journal"));
    return false;
}

void Database::copyTo(const Database& target) const {
    refuseIfPastSizeLimit(target.m_path);
    try {
        if (const int result = SQLite::Backup(*target.m_connection, *m_connection).executeStep();
            result != SQLITE_DONE) {
            throw SQLite::Exception("", result);
        }
    } catch (const SQLite::Exception& error) {
        target.rollBack();
        throw explained(error.getErrorCode() == SQLITE_CORRUPT ? m_path : target.m_path, error);
    }
}

bool Database::isCutShort() const {
    // Within one read, so that no other program changes the size meanwhile.
    run("SAVEPOINT measuring");
    const auto release = qScopeGuard([this] { tryRun("RELEASE measuring"); });
    const qint64 pages = scalar("PRAGMA page_count").toLongLong();
    const QFileInfo file(m_path);
    return file.exists() && file.size() < pages * scalar("PRAGMA page_size").toLongLong();
}

bool Database::isReadable(const QString& path) {
    const Database database(path);
    const int result = database.m_connection->tryExec(anyRead) & 0xFF;
    return result != SQLITE_NOTADB && result != SQLITE_CORRUPT && !database.isCutShort();
}

void Database::tryRun(const char* sql) const noexcept {
    m_connection->tryExec(sql);
}

std::vector<SqlRow> Database::select(const QString& table, const SqlRow& matching, const QString& order) const {
    return rows("SELECT * FROM " + quotedName(table) + where(matching) +
                    (order.isEmpty() ? order : " ORDER BY " + order),
                matching.values());
}

void Database::insert(const QString& table, const SqlRow& row) const {
    run(fill("INSERT INTO %1 (%2) VALUES (%3)", quotedName(table), eachColumn(row, {}, ", "),
             QStringList(row.size(), "?").join(", ")),
        row.values());
}

void Database::update(const QString& table, const SqlRow& matching, const SqlRow& values) const {
    run("UPDATE " + quotedName(table) + " SET " + eachColumn(values, " = ?", ", ") + where(matching),
        values.values() + matching.values());
}

void Database::remove(const QString& table, const SqlRow& matching) const {
    run("DELETE FROM " + quotedName(table) + where(matching), matching.values());
}

QString quotedName(const QString& name) {
    return '"' + QString(name).replace('"', "\"\"") + '"';
}

QVariant toSql(const Value& value) {
    if (const auto number = valueAs<double>(value)) {
        return std::isfinite(*number) ? QVariant(*number) : QVariant();
    }
    if (const auto time = valueAs<Instant>(value)) {
        return isoText(*time);
    }
    return isKnown(value) ? QVariant(std::get<QString>(value)) : QVariant();
}

Value fromSql(const Field& field, const QVariant& stored) {
    if (stored.isNull()) {
        return {};
    }
    if (field.isTemporal()) {
        return valueOf(fromIsoText(stored.toString()));
    }
    if (field.isNumeric() || field.type == FieldType::Flag) {
        // Another tool may have put text there, which must not turn into zero.
        bool isNumber = false;
        const double number = stored.toDouble(&isNumber);
        return isNumber ? Value(number) : Value();
    }
    return stored.toString();
}

SqlRow toSqlRow(const QStringList& columns, const Record& record) {
    SqlRow row;
    for (const QString& column : columns) {
        row.insert(column, toSql(record[column]));
    }
    return row;
}

Records recordsOf(const Kind& kind, const std::vector<SqlRow>& rows) {
    Records records;
    records.reserve(rows.size());
    for (const SqlRow& row : rows) {
        Record& record = records.emplace_back();
        record.reserve(row.size());
        for (const auto& [column, stored] : row.asKeyValueRange()) {
            if (const Field* field = findField(kind.fields, column)) {
                record.set(field->key, fromSql(*field, stored));
            }
        }
    }
    return records;
}

void reportDamage(const Database& database, const QString& what, const QString& owner, int month, QStringList* damage) {
    const QString sentence = fill(Text::tr("In %1, the samples of %2 for %3 in the month %4 are damaged."),
                                  QFileInfo(database.path()).fileName(), what, owner, monthText(month));
    if (damage == nullptr) {
        throw Refusal(sentence);
    }
    *damage << sentence;
}

QString seriesTable(Link owner) {
    return owner == Link::Site ? "site_series" : "asset_series";
}

} // namespace remanence
