#pragma once

#include "core/records/kinds.h"

#include <QVariantMap>
#include <functional>
#include <memory>

struct sqlite3;
struct sqlite3_stmt;
struct sqlite3_value;

namespace SQLite {
class Database;
}

namespace remanence {

class RowChecksums;

/// Column name to value; a null variant is SQL's NULL.
using SqlRow = QVariantMap;

/// One connection. Values are always bound; only names that the program declares are ever written into SQL.
/// `select`, `update` and `remove` verify the rows that they meet. Written SQL must call `verify` for what it reads.
class Database {
public:
    /// Of a file that exists; it may be empty.
    explicit Database(const QString& path);
    ~Database();
    Database(const Database&) = delete;
    Database& operator=(const Database&) = delete;

    /// While it lives, all reads see the file as of one moment.
    class Reading {
    public:
        explicit Reading(const Database& database);
        ~Reading();
        Reading(const Reading&) = delete;
        Reading& operator=(const Reading&) = delete;

    private:
        const Database* m_database;
    };

    [[nodiscard]] const QString& path() const { return m_path; }

    [[nodiscard]] sqlite3* handle() const;

    /// From now on it verifies rows, and keeps their checksums. Only for a fleet in the latest format.
    void useChecksums();

    /// Once they are in use.
    [[nodiscard]] RowChecksums& checksums() const { return *m_checksums; }

    /// Refuses if the rows that a query for `matching` could meet are not as they were stored.
    void verify(const QString& table, const SqlRow& matching = {}) const;

    /// Waits for other writers, and starts a transaction.
    void beginWriting() const;
    [[nodiscard]] bool isInTransaction() const;
    void commit() const;
    /// Until `endBatch`, transactions are savepoints of one, which waits for the disk only once.
    void beginBatch() const;
    /// Stores all that was committed in the batch, or refuses and stores none of it.
    void endBatch() const;
    /// For what is stored outside the journal.
    void inTransaction(const std::function<void()>& write) const;
    /// Ends any transaction, and leaves the file whole without its journal. Where it cannot, it gives a notice and
    /// returns false.
    bool rollBack() const noexcept;

    void run(const QString& sql, const QVariantList& arguments = {}) const;
    /// Several statements.
    void runScript(const QByteArray& sql) const;
    [[nodiscard]] std::vector<SqlRow> rows(const QString& sql, const QVariantList& arguments = {}) const;
    /// Quicker than `rows`, by place instead of by name. `visit` must not run the same query.
    void forEachRow(const QString& sql, const QVariantList& arguments,
                    const std::function<void(const QVariantList&)>& visit) const;
    /// The same with SQLite's own row.
    void forEachStep(const QString& sql, const QVariantList& arguments,
                     const std::function<void(sqlite3_stmt*)>& visit) const;
    [[nodiscard]] QVariant scalar(const QString& sql, const QVariantList& arguments = {}) const;
    /// Replaces all that `target` holds, in one transaction.
    void copyTo(const Database& target) const;
    /// SQLite itself reads the missing part of a last page as zeros.
    [[nodiscard]] bool isCutShort() const;
    /// False only where the file is damaged beyond opening.
    static bool isReadable(const QString& path);
    /// For clean-up, where a failure must not hide the error that led to it.
    void tryRun(const char* sql) const noexcept;

    [[nodiscard]] std::vector<SqlRow> select(const QString& table, const SqlRow& matching,
                                             const QString& order = {}) const;
    void insert(const QString& table, const SqlRow& row) const;
    void update(const QString& table, const SqlRow& matching, const SqlRow& values) const;
    void remove(const QString& table, const SqlRow& matching) const;

private:
    struct Statements;

    enum class Batch { None, Empty, Written };

    mutable Batch m_batch = Batch::None;
    QString m_path;
    std::unique_ptr<SQLite::Database> m_connection;
    std::unique_ptr<Statements> m_statements;
    std::unique_ptr<RowChecksums> m_checksums;
};

QVariant variantOf(sqlite3_value* value);
QString quotedName(const QString& name);
QVariant toSql(const Value& value);
Value fromSql(const Field& field, const QVariant& stored);
SqlRow toSqlRow(const QStringList& columns, const Record& record);
QString seriesTable(Link owner);
Records recordsOf(const Kind& kind, const std::vector<SqlRow>& rows);

} // namespace remanence
