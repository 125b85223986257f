#include "core/store/database.h"

#include "core/base/notices.h"
#include "core/base/refusal.h"
#include "core/base/zone.h"
#include "core/store/checksums.h"
#include "core/store/damage.h"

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
    default: return Refusal(fill(Text::tr("%1 cannot be used: %2."), path, QString::fromUtf8(error.what())));
    }
}

[[noreturn]] void refuse(const QString& path, const SQLite::Exception& error) {
    if ((error.getErrorCode() & 0xFF) == SQLITE_CORRUPT && QFile::exists(path)) {
        throw Damage(
            fill(Text::tr("%1 is damaged. Mend it with “remanence check FLEET --mend”, or restore a backup."), path));
    }
    throw explained(path, error);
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

int bind(sqlite3_stmt* statement, int position, const QVariant& value) {
    switch (value.typeId()) {
    case QMetaType::QString: {
        const QByteArray text = value.toString().toUtf8();
        return sqlite3_bind_text(statement, position, text.constData(), asCount(text.size()), SQLITE_TRANSIENT);
    }
    case QMetaType::Double: return sqlite3_bind_double(statement, position, value.toDouble());
    case QMetaType::Int:
    case QMetaType::LongLong: return sqlite3_bind_int64(statement, position, value.toLongLong());
    case QMetaType::QByteArray: {
        const QByteArray bytes = value.toByteArray();
        return sqlite3_bind_blob(statement, position, bytes.constData(), asCount(bytes.size()), SQLITE_TRANSIENT);
    }
    default: return sqlite3_bind_null(statement, position);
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
    QHash<QString, std::shared_ptr<sqlite3_stmt>> prepared;
};

Database::Database(const QString& path) : m_path(path), m_statements(std::make_unique<Statements>()) {
    // Before the first connection. To count its memory, SQLite would make all threads queue at each allocation.
    // NOLINTNEXTLINE(cppcoreguidelines-pro-type-vararg)
    [[maybe_unused]] static const int configured = sqlite3_config(SQLITE_CONFIG_MEMSTATUS, 0);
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

Database::Reading::Reading(const Database& database) : m_database(database.isInTransaction() ? nullptr : &database) {
    if (m_database != nullptr) {
        m_database->run("BEGIN");
    }
}

Database::Reading::~Reading() {
    if (m_database != nullptr) {
        m_database->tryRun("COMMIT");
    }
}

sqlite3* Database::handle() const {
    return m_connection->getHandle();
}

void Database::useChecksums() {
    m_checksums = std::make_unique<RowChecksums>(*this);
}

void Database::verify(const QString& table, const SqlRow& matching) const {
    if (m_checksums) {
        m_checksums->verify(table, matching);
    }
}

void Database::forEachStep(const QString& sql, const QVariantList& arguments,
                           const std::function<void(sqlite3_stmt*)>& visit) const {
    const auto require = [this](int result, int wanted) {
        if (result != wanted) {
            refuse(m_path, SQLite::Exception(handle(), result));
        }
    };
    sqlite3_stmt* statement = m_statements->prepared.value(sql).get();
    if (statement == nullptr) {
        require(sqlite3_prepare_v2(handle(), sql.toUtf8().constData(), -1, &statement, nullptr), SQLITE_OK);
        m_statements->prepared.insert(sql, {statement, sqlite3_finalize});
    }
    const auto releaseLocks = qScopeGuard([statement] { sqlite3_reset(statement); });
    for (int i = 0; i < arguments.size(); ++i) {
        require(bind(statement, i + 1, arguments[i]), SQLITE_OK);
    }
    int result = sqlite3_step(statement);
    for (; result == SQLITE_ROW; result = sqlite3_step(statement)) {
        visit(statement);
    }
    require(result, SQLITE_DONE);
}

std::vector<SqlRow> Database::rows(const QString& sql, const QVariantList& arguments) const {
    std::vector<SqlRow> result;
    QStringList names;
    forEachStep(sql, arguments, [&](sqlite3_stmt* statement) {
        SqlRow& row = result.emplace_back();
        names.resize(sqlite3_column_count(statement));
        for (int i = 0; i < names.size(); ++i) {
            if (sqlite3_column_type(statement, i) != SQLITE_NULL) {
                if (names[i].isEmpty()) {
                    names[i] = QString::fromUtf8(sqlite3_column_name(statement, i));
                }
                row.insert(names[i], variantOf(sqlite3_column_value(statement, i)));
            }
        }
    });
    return result;
}

void Database::forEachRow(const QString& sql, const QVariantList& arguments,
                          const std::function<void(const QVariantList&)>& visit) const {
    QVariantList row;
    forEachStep(sql, arguments, [&](sqlite3_stmt* statement) {
        row.resize(sqlite3_column_count(statement));
        for (int i = 0; i < row.size(); ++i) {
            row[i] = variantOf(sqlite3_column_value(statement, i));
        }
        visit(row);
    });
}

void Database::run(const QString& sql, const QVariantList& arguments) const {
    std::ignore = rows(sql, arguments);
}

QVariant Database::scalar(const QString& sql, const QVariantList& arguments) const {
    std::optional<QVariant> first;
    forEachStep(sql, arguments, [&first](sqlite3_stmt* row) {
        if (!first) {
            first = variantOf(sqlite3_column_value(row, 0));
        }
    });
    return first.value_or(QVariant());
}

void Database::runScript(const QByteArray& sql) const {
    try {
        m_connection->exec(sql.constData());
    } catch (const SQLite::Exception& error) {
        refuse(m_path, error);
    }
}

void Database::beginWriting() const {
    refuseIfPastSizeLimit(m_path);
    if (m_batch != Batch::Written) {
        run("BEGIN IMMEDIATE");
    } else if (isInTransaction()) {
        run("SAVEPOINT batched");
    } else {
        // A failed write has taken the batch with it.
        throw explained(m_path, SQLite::Exception("", SQLITE_IOERR));
    }
}

void Database::beginBatch() const {
    m_batch = Batch::Empty;
}

void Database::endBatch() const {
    if (std::exchange(m_batch, Batch::None) != Batch::Written) {
        return;
    }
    auto abandon = qScopeGuard([this] { rollBack(); });
    if (!isInTransaction()) {
        throw explained(m_path, SQLite::Exception("", SQLITE_IOERR));
    }
    run("COMMIT");
    abandon.dismiss();
}

bool Database::isInTransaction() const {
    return sqlite3_get_autocommit(m_connection->getHandle()) == 0;
}

void Database::commit() const {
    if (m_checksums) {
        m_checksums->store();
    }
    switch (m_batch) {
    case Batch::None: run("COMMIT"); break;
    case Batch::Empty: m_batch = Batch::Written; break;
    case Batch::Written: run("RELEASE batched"); break;
    }
}

void Database::inTransaction(const std::function<void()>& write) const {
    beginWriting();
    auto abandon = qScopeGuard([this] { rollBack(); });
    write();
    commit();
    abandon.dismiss();
}

bool Database::rollBack() const noexcept {
    if (m_checksums) {
        m_checksums->discard();
    }
    if (m_batch == Batch::Written && m_connection->tryExec("ROLLBACK TO batched; RELEASE batched") == SQLITE_OK) {
        return true;
    }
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
        refuse(error.getErrorCode() == SQLITE_CORRUPT ? m_path : target.m_path, error);
    }
}

bool Database::isCutShort() const {
    // Within one read, so that no other program changes the size meanwhile.
    const Reading reading(*this);
    const qint64 pages = scalar("PRAGMA page_count").toLongLong();
    // Where another tool has switched the file to a write-ahead log, its newest pages lie there.
    if (scalar("PRAGMA journal_mode") == "wal" &&
        QFileInfo(QFileInfo(m_path).canonicalFilePath() + "-wal").size() > 0) {
        return false;
    }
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
    if (m_checksums && m_checksums->isEmpty(table)) {
        return {};
    }
    verify(table, matching);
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
    verify(table, matching);
    run("UPDATE " + quotedName(table) + " SET " + eachColumn(values, " = ?", ", ") + where(matching),
        values.values() + matching.values());
}

void Database::remove(const QString& table, const SqlRow& matching) const {
    verify(table, matching);
    run("DELETE FROM " + quotedName(table) + where(matching), matching.values());
}

QVariant variantOf(sqlite3_value* value) {
    switch (value == nullptr ? SQLITE_NULL : sqlite3_value_type(value)) {
    case SQLITE_INTEGER: return static_cast<qlonglong>(sqlite3_value_int64(value));
    case SQLITE_FLOAT: return sqlite3_value_double(value);
    case SQLITE_TEXT: {
        const auto* text = reinterpret_cast<const char*>(sqlite3_value_text(value));
        return QString::fromUtf8(text, sqlite3_value_bytes(value));
    }
    case SQLITE_BLOB: {
        const auto* bytes = static_cast<const char*>(sqlite3_value_blob(value));
        return QByteArray(bytes, sqlite3_value_bytes(value));
    }
    default: return {};
    }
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

QString seriesTable(Link owner) {
    return owner == Link::Site ? "site_series" : "asset_series";
}

} // namespace remanence
