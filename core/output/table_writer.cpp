#include "core/output/table_writer.h"

#include "core/base/printable.h"
#include "core/base/whole_file.h"
#include "core/output/workbook.h"
#include "core/records/display.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>

namespace remanence {
namespace {

QString csvCell(const Field& field, const Value& value, const Zone& zone, Audience audience) {
    if (const auto time = valueAs<Instant>(value); time && audience == Audience::People) {
        return zone.wallClock(*time).toString(field.type == FieldType::Date ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss");
    }
    if (!std::holds_alternative<QString>(value)) {
        return machineText(field, value, zone);
    }
    return guardedText(audience == Audience::People ? showValue(field, value, zone) : machineText(field, value, zone));
}

} // namespace

RowStream RowStream::of(const Table& table) {
    return {table.title, table.columns, [table](const RowVisitor& visit) {
                std::vector<Value> values(table.columns.size());
                for (std::size_t row = 0; row < table.rowCount; ++row) {
                    for (std::size_t column = 0; column < values.size(); ++column) {
                        values[column] = table.cell(row, column);
                    }
                    visit(values);
                }
            }};
}

TableFormat formatOfPath(const QString& path) {
    const qsizetype index = QStringList{"csv", "xlsx", "json"}.indexOf(QFileInfo(path).suffix().toLower());
    if (index < 0) {
        throw Refusal(fill(Text::tr("%1 must end in .csv, .xlsx or .json, which chooses its format."), path));
    }
    return static_cast<TableFormat>(index);
}

QString guardedText(const QString& text) {
    const auto* const first = std::ranges::find_if(text, [](QChar letter) { return letter != '\''; });
    return first != text.end() && QStringView(u"=+-@").contains(*first) ? '\'' + text : text;
}

void writeCsvLine(QIODevice& out, const QStringList& cells) {
    QString line;
    for (QString cell : cells) {
        // Also for a semicolon or a tab, at which a spreadsheet might split the cell and find a formula.
        const bool quote =
            std::ranges::any_of(cell, [](QChar letter) { return QStringView(u",;\t\"\n\r").contains(letter); });
        line += (quote ? '"' + cell.replace('"', "\"\"") + '"' : cell) + ',';
    }
    line.back() = '\n';
    out.write(line.toUtf8());
}

void writeCsv(const RowStream& rows, QIODevice& out, const Zone& zone, Audience audience) {
    QStringList cells;
    for (const Field& column : rows.columns) {
        cells << (audience == Audience::People ? guardedText(column.labelWithUnit()) : guardedText(column.key));
    }
    if (audience == Audience::People) {
        // Without this mark, Excel reads UTF-8 as the local code page.
        out.write("\xEF\xBB\xBF");
    }
    writeCsvLine(out, cells);
    rows.forEachRow([&](const std::vector<Value>& values) {
        for (std::size_t i = 0; i < values.size(); ++i) {
            cells[static_cast<qsizetype>(i)] = csvCell(rows.columns[i], values[i], zone, audience);
        }
        writeCsvLine(out, cells);
    });
}

QByteArray jsonString(const QString& text) {
    return printable(
               QString::fromUtf8(QJsonDocument(QJsonArray{text}).toJson(QJsonDocument::Compact).mid(1).chopped(1)))
        .toUtf8();
}

QByteArray jsonText(const Field& field, const Value& value, const Zone& zone) {
    const QString text = machineText(field, value, zone);
    if (text.isEmpty()) {
        return "null";
    }
    if (const auto number = valueAs<double>(value)) {
        if (field.type == FieldType::Flag) {
            return *number != 0 ? "true" : "false";
        }
        return text.toLatin1();
    }
    return std::holds_alternative<Instant>(value) ? '"' + text.toLatin1() + '"' : jsonString(text);
}

void writeJsonRows(const RowStream& rows, QIODevice& out, const Zone& zone) {
    std::vector<QByteArray> keys;
    for (const Field& column : rows.columns) {
        keys.push_back((keys.empty() ? "{" : ", ") + jsonString(column.key) + ": ");
    }
    bool first = true;
    out.write("[");
    rows.forEachRow([&](const std::vector<Value>& values) {
        QByteArray line = std::exchange(first, false) ? "\n" : ",\n";
        for (std::size_t i = 0; i < values.size(); ++i) {
            line += keys[i] + jsonText(rows.columns[i], values[i], zone);
        }
        out.write(line + '}');
    });
    out.write(first ? "]" : "\n]");
}

void saveTable(const RowStream& rows, const QString& path, const Zone& zone, Audience audience) {
    const TableFormat format = formatOfPath(path);
    saveFile(path, [&](QIODevice& out) {
        switch (format) {
        case TableFormat::Csv: writeCsv(rows, out, zone, audience); break;
        case TableFormat::Xlsx: writeWorkbook({rows}, out, zone, audience); break;
        case TableFormat::Json:
            writeJsonRows(rows, out, zone);
            out.write("\n");
            break;
        }
    });
}

} // namespace remanence
