#pragma once

#include "core/store/database.h"

namespace remanence {

/// What the file's own schema says of a table.
struct TableShape {
    struct Index {
        QString name;
        /// Without its expressions.
        QStringList columns;
    };

    QString name;
    QStringList columns;
    /// Of each column's name.
    std::vector<quint64> columnHashes;
    /// The place of the column `block`, or -1. A block holds a checksum of its own, so that of its row leaves it out.
    int blockColumn = -1;
    bool hasRowid = true;
    /// Those that hold every row.
    std::vector<Index> indexes;
    /// The columns that its rows are looked up by, that of its key first. The rows with one value there are a group.
    QStringList groupColumns;

    /// A list for SELECT, with NULL in the block's place.
    [[nodiscard]] QString columnsWithoutBlock(const QString& alias) const;
};

/// `isKnown` tells the program's own indexes from those that another tool has added.
TableShape shapeOf(const Database& database, const QString& table, const std::function<bool(const QString&)>& isKnown);

/// As another tool reads them: the tables of `sqlite_schema`, and not SQLite's own.
QStringList tableNames(const Database& database);

} // namespace remanence
