#pragma once

#include "core/records/kinds.h"

#include <QVariantMap>
#include <functional>
#include <memory>

namespace SQLite {
class Database;
}

namespace remanence {

/// Column name to value; a null variant is SQL's NULL.
using SqlRow = QVariantMap;

/// One connection. Values are always bound; only names that the program declares are ever written into SQL.
class Database {
public:
    /// Of a file that exists; it may be empty.
    explicit Database(const QString& path);
    ~Database();
    Database(const Database&) = delete;
    Database& operator=(const Database&) = delete;

    [[nodiscard]] const QString& path() const { return m_path; }

    /// Waits for other writers, and starts a transaction.
    void beginWriting() const;
    [[nodiscard]] bool isInTransaction() const;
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

    QString m_path;
    std::unique_ptr<SQLite::Database> m_connection;
    std::unique_ptr<Statements> m_statements;
};

QString quotedName(const QString& name);
QVariant toSql(const Value& value);
Value fromSql(const Field& field, const QVariant& stored);
SqlRow toSqlRow(const QStringList& columns, const Record& record);
QString seriesTable(Link owner);
Records recordsOf(const Kind& kind, const std::vector<SqlRow>& rows);
/// Refuses or, given `damage`, names the block there.
void reportDamage(const Database& database, const QString& what, const QString& owner, int month, QStringList* damage);

} // namespace remanence
