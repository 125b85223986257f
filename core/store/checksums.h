#pragma once

#include "core/store/row_sums.h"

#include <QSet>

namespace remanence {

/// Keeps one connection's checksums: it verifies a group of rows when that is first used, and follows every write,
/// cascades included.
class RowChecksums {
public:
    /// Refuses a schema that is not as it was sealed.
    explicit RowChecksums(const Database& database);
    ~RowChecksums();
    RowChecksums(const RowChecksums&) = delete;
    RowChecksums& operator=(const RowChecksums&) = delete;

    /// Makes the checksums of the schema and of all rows anew, whatever they hold. Within a transaction. What `model`
    /// lacks, another tool has added, and stays that tool's own.
    static void seal(const Database& database, const Database& model);
    static GroupSums stored(const Database& database, const QString& table);
    /// False for the tables whose loss changes no result.
    static bool covers(const QString& table);

    /// Those that it covers.
    [[nodiscard]] const std::map<QString, TableShape>& tables() const { return *m_tables; }

    /// Refuses unless the rows that a query for `matching` could meet, and the indexes to them, are as stored.
    void verify(const QString& table, const SqlRow& matching);
    /// The same for what the index `TABLE_blocks` lists of a series, which spares a look at each block's page.
    void verifyList(const QString& table, const SqlRow& matching);
    /// A sentence for each group that is not as stored. It trusts no earlier look, and does not verify the indexes.
    [[nodiscard]] QStringList damageIn(const TableShape& table) const;

    /// True only where the table is sound and has no rows, as most have in most fleets. That spares all queries.
    [[nodiscard]] bool isEmpty(const QString& table);

    [[nodiscard]] bool hasFoundDamage() const { return !m_damaged.isEmpty(); }

    /// Just before a commit.
    void store();
    /// After a rollback.
    void discard();

private:
    enum class Source { Table, List };

    void forgetIfOthersWrote();
    void verify(const TableShape& table, const SqlRow& matching, Source source);
    [[nodiscard]] QStringList damageIn(const TableShape& table, Source source) const;
    /// With its indexes. Without a column, of the whole table.
    [[nodiscard]] QStringList damageIn(const TableShape& table, const QString& column, const QVariant& value,
                                       Source source);
    [[nodiscard]] bool isSound(const TableShape& table, const QString& column, const QVariant& value, Source source);
    [[nodiscard]] RowSum storedSum(const QString& table, const Group& group) const;
    void noteWrite(int operation, const QString& table);

    const Database* m_database;
    std::shared_ptr<const std::map<QString, TableShape>> m_tables;
    /// What the open transaction adds to the stored sums, by table.
    std::map<QString, GroupSums> m_pending;
    /// It holds until another connection writes.
    QSet<QString> m_verified;
    /// So does this. A damaged page is read only once, since SQLite fails a transaction that meets one.
    QHash<QString, QStringList> m_damaged;
    /// And this, until the table is written to.
    QHash<QString, bool> m_isEmpty;
    qint64 m_dataVersion = 0;
    /// SQLite's count of all writes to the file that this connection has seen, its own too.
    unsigned m_fileVersion = 0;
    QHash<QString, QStringList> m_groupQueries;
};

/// That these rows are not as they were stored.
QString damagedRowsSentence(const QString& path, const QString& table, const Group& group);

} // namespace remanence
