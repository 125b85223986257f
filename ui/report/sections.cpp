#include "ui/report/sections.h"

namespace remanence {

void addTable(Report& report, Table table, std::size_t mostRows) {
    if (table.dataOnly || (table.rowCount == 0 && table.whenEmpty.isEmpty())) {
        return;
    }
    if (table.rowCount > mostRows) {
        table.title = fill(Text::tr("%1: the last %2 of %3"), table.title, mostRows, table.rowCount);
        table.cell = [cell = table.cell, skipped = table.rowCount - mostRows](std::size_t row, std::size_t column) {
            return cell(row + skipped, column);
        };
        table.rowCount = mostRows;
    }
    report.blocks.emplace_back(std::move(table));
}

void addNotes(Report& report, const std::vector<Note>& notes) {
    for (const Note& note : notes) {
        report.blocks.emplace_back(Report::Paragraph{note.text, Weight::Aside});
    }
}

void addFindings(Report& report, const Findings& findings, std::size_t mostRows) {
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
