#pragma once

#include "ui/report/report.h"

// The parts that all reports are made of.
namespace remanence {

using Weight = Report::Paragraph::Weight;

/// A long list of events would bury the conclusion; the window and the exports have all of it.
inline constexpr std::size_t mostEventRows = 20;
inline constexpr std::size_t everyRow = std::numeric_limits<std::size_t>::max();

/// Of a longer table, the last rows.
void addTable(Report& report, Table table, std::size_t mostRows = everyRow);
void addFirstRows(Report& report, const Table& table, std::size_t mostRows);
void addConclusion(Report& report, const QString& text, std::optional<planning::Band> band = {});
void addNotes(Report& report, const std::vector<Note>& notes);
/// All but their notes and inputs.
void addFindings(Report& report, const Findings& findings, std::size_t mostRows = mostEventRows);
/// Methods, the tables of data and inputs, the program's version, and lines to sign on.
void addClosing(Report& report, const QStringList& methods, const std::vector<Table>& tables);
/// Side by side, since each input needs only half a line.
Table pairedInputs(const std::vector<UsedInput>& inputs, const Zone& zone);

} // namespace remanence
