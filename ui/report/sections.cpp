#include "ui/report/sections.h"

#include "core/records/keys.h"

#include <ranges>

namespace remanence {

namespace {

/// Without the columns that are empty, or that the window keeps out of sight.
Table withPrintedColumns(const Table& table) {
    std::vector<std::size_t> kept;
    Table printed = table;
    printed.columns.clear();
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        const Field& field = table.columns[column];
        const auto holdsSomething = [&](std::size_t row) {
            return isKnown(table.cell(row, column)) ||
                   (table.trend && field.key == "trend" && table.trend(row).size() > 1);
        };
        if (!field.isAdvanced && !field.internal &&
            std::ranges::any_of(std::views::iota(std::size_t{0}, table.rowCount), holdsSomething)) {
            kept.push_back(column);
            printed.columns.push_back(field);
        }
    }
    printed.cell = [cell = table.cell, kept](std::size_t row, std::size_t column) { return cell(row, kept[column]); };
    return printed;
}

/// A row with a date or a reason tells something even so. No outage makes an availability of one.
bool isRowOfZeros(const Table& table, std::size_t row) {
    int zeros = 0;
    for (std::size_t column = 1; column < table.columns.size(); ++column) {
        const Field& field = table.columns[column];
        const Value value = table.cell(row, column);
        if (isKnown(value) && (field.isTemporal() || field.type == FieldType::Reason ||
                               (field.isNumeric() && field.key != "asai" && value != Value(0.0)))) {
            return false;
        }
        zeros += value == Value(0.0) ? 1 : 0;
    }
    return zeros > 1 && !table.columns.front().isTemporal();
}

} // namespace

void addTable(Report& report, Table table, std::size_t mostRows) {
    if (table.dataOnly || (table.rowCount == 0 && table.whenEmpty.isEmpty())) {
        return;
    }
    std::vector<std::size_t> rows(table.rowCount);
    std::iota(rows.begin(), rows.end(), 0);
    if (const int left = asCount(std::erase_if(rows, [&table](std::size_t row) { return isRowOfZeros(table, row); }));
        left > 0) {
        table.whenEmpty = Text::tr("%n row(s) of zeros left out.", nullptr, left);
        table.legend = (table.legend + ' ' + table.whenEmpty).trimmed();
    }
    if (rows.size() > mostRows) {
        table.title = fill(Text::tr("%1: the last %2 of %3"), table.title, mostRows, rows.size());
        rows.erase(rows.begin(), rows.end() - static_cast<std::ptrdiff_t>(mostRows));
    }
    report.blocks.emplace_back(withPrintedColumns(table.withRows(rows).named(report.names)));
}

void addFirstRows(Report& report, const Table& table, std::size_t mostRows) {
    std::vector<std::size_t> rows(std::min(table.rowCount, mostRows));
    std::iota(rows.begin(), rows.end(), 0);
    Table first = table.withRows(rows);
    first.title = rows.size() < table.rowCount
                      ? fill(Text::tr("%1: the first %2 of %3"), table.title, rows.size(), table.rowCount)
                      : table.title;
    addTable(report, first);
}

void addConclusion(Report& report, const QString& text, std::optional<planning::Band> band) {
    // A long block of bold type is not read.
    constexpr qsizetype longestHeadline = 260;
    const qsizetype end = text.size() > longestHeadline ? text.indexOf(". ") + 1 : 0;
    report.blocks.emplace_back(Report::Paragraph{end > 0 ? text.left(end) : text, Weight::Conclusion, band});
    if (end > 0) {
        report.blocks.emplace_back(Report::Paragraph{text.mid(end + 1)});
    }
}

void addNotes(Report& report, const std::vector<Note>& notes) {
    for (const Note& note : notes) {
        report.blocks.emplace_back(Report::Paragraph{note.text, Weight::Aside});
    }
}

void addFindings(Report& report, const Findings& findings, std::size_t mostRows) {
    if (const auto ban = std::ranges::find(findings.notes, "unit_not_sound", &Note::code);
        ban != findings.notes.end()) {
        addConclusion(report, ban->text, planning::Band::Critical);
    }
    report.blocks.emplace_back(findings.figures);
    const auto addTables = [&](bool leading) {
        for (const Table& table : findings.tables) {
            if (table.leads == leading) {
                addTable(report, table, mostRows);
            }
        }
    };
    addTables(true);
    report.blocks.emplace_back(findings.diagrams);
    report.blocks.insert(report.blocks.end(), findings.bars.begin(), findings.bars.end());
    report.blocks.insert(report.blocks.end(), findings.charts.begin(), findings.charts.end());
    addTables(false);
}

void addClosing(Report& report, const QStringList& methods, const std::vector<Table>& tables) {
    report.blocks.emplace_back(Report::Heading{Text::tr("Methods, assumptions and data")});
    for (const QString& method : methods) {
        if (!method.isEmpty()) {
            report.blocks.emplace_back(Report::Paragraph{method});
        }
    }
    for (const Table& table : tables) {
        addTable(report, table);
    }
    report.blocks.emplace_back(Report::Paragraph{fill(
        Text::tr("An entered value is the owner's own; a published one comes from a standard or a study; an "
                 "illustrative one is a starting value that nobody has validated. Remanence %1 follows the methods of "
                 "the standards that it names and reproduces their worked examples; it is not certified against them."),
        QCoreApplication::applicationVersion())});
    report.blocks.emplace_back(Report::Signatures());
}

Table pairedInputs(const std::vector<UsedInput>& inputs, const Zone& zone) {
    Table table = inputsTable(inputs, zone);
    const std::size_t width = table.columns.size();
    const std::size_t half = (table.rowCount + 1) / 2;
    table.cell = [cell = table.cell, all = table.rowCount, width, half](std::size_t row, std::size_t column) {
        const std::size_t index = row + column / width * half;
        return index < all ? cell(index, column % width) : Value();
    };
    table.rowCount = half;
    const Fields once = table.columns;
    table.columns.insert(table.columns.end(), once.begin(), once.end());
    return table;
}

} // namespace remanence
