#pragma once

#include "core/findings/findings.h"

#include <QIODevice>

namespace remanence {

enum class TableFormat { Csv, Xlsx, Json };

enum class Audience {
    /// Keys, UTC and full precision: imports again to the same data.
    Machine,
    /// Labels, and dates in the fleet's zone, for a spreadsheet that people read.
    People,
};

using RowVisitor = std::function<void(const std::vector<Value>&)>;

/// Rows that are produced one at a time, so that a long export needs little memory.
struct RowStream {
    QString title;
    Fields columns;
    std::function<void(const RowVisitor&)> forEachRow;

    static RowStream of(const Table& table);
};

/// By the file's ending. Refuses any other than .csv, .xlsx and .json.
TableFormat formatOfPath(const QString& path);

/// Text that starts like a formula gets an apostrophe, which the import takes off again.
QString guardedText(const QString& text);

void writeCsv(const RowStream& rows, QIODevice& out, const Zone& zone, Audience audience = Audience::Machine);
void writeCsvLine(QIODevice& out, const QStringList& cells);
void writeJsonRows(const RowStream& rows, QIODevice& out, const Zone& zone);
QByteArray jsonText(const Field& field, const Value& value, const Zone& zone);
QByteArray jsonString(const QString& text);

/// The file appears whole or not at all.
void saveTable(const RowStream& rows, const QString& path, const Zone& zone, Audience audience);

} // namespace remanence
