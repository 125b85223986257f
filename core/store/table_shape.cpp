#include "core/store/table_shape.h"

#include "core/store/row_sums.h"

namespace remanence {
namespace {

QStringList namesIn(const std::vector<SqlRow>& rows) {
    QStringList names;
    for (const SqlRow& row : rows) {
        if (row.contains("name")) {
            names << row["name"].toString();
        }
    }
    return names;
}

} // namespace

QString TableShape::columnsWithoutBlock(const QString& alias) const {
    QStringList list;
    for (int i = 0; i < columns.size(); ++i) {
        list << (i == blockColumn ? QString("NULL") : alias + '.' + quotedName(columns[i]));
    }
    return list.join(',');
}

TableShape shapeOf(const Database& database, const QString& table, const std::function<bool(const QString&)>& isKnown) {
    TableShape shape{.name = table,
                     .columns = namesIn(database.rows("SELECT name FROM pragma_table_info(?)", {table}))};
    std::ranges::transform(shape.columns, std::back_inserter(shape.columnHashes), hashOfName);
    shape.blockColumn = asCount(shape.columns.indexOf("block"));
    shape.hasRowid = !database.scalar("SELECT wr FROM pragma_table_list(?) WHERE schema = 'main'", {table}).toBool();
    for (const SqlRow& row : database.rows(
             "SELECT name, origin FROM pragma_index_list(?) WHERE NOT partial ORDER BY origin = 'c', name", {table})) {
        const QString name = row["name"].toString();
        const QStringList columns = namesIn(database.rows("SELECT name FROM pragma_index_info(?)", {name}));
        if (!columns.isEmpty() && (row["origin"] != "c" || isKnown(name))) {
            shape.indexes.push_back({name, columns});
            shape.groupColumns << columns.front();
        }
    }
    shape.groupColumns.removeDuplicates();
    if (shape.groupColumns.isEmpty()) {
        shape.groupColumns = shape.columns.mid(0, 1);
    }
    return shape;
}

QStringList tableNames(const Database& database) {
    return namesIn(database.rows(
        "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT GLOB 'sqlite_*' ORDER BY name"));
}

} // namespace remanence
