#include "core/intake/tables/row_log.h"

#include "core/records/display.h"

namespace remanence::intake {
namespace {

constexpr std::size_t mostListedProblems = 20;
constexpr qint64 mostBadRowsRead = 10'000;
/// A load that never passes this was not in per cent, and one that passes it is hardly in per unit.
constexpr double highestUsualLoadPu = 2.5;

} // namespace

void RowLog::Lines::add(qint64 line) {
    ++count;
    if (first.size() <= 10 && !first.endsWith(QString::number(line))) {
        first << QString::number(line);
    }
}

QString RowLog::Lines::text() const {
    return first.size() <= 10 ? first.join(", ") : first.first(10).join(", ") + u'…';
}

RowLog::RowLog(const Scheme& scheme, Reading& reading, RejectSink rejects)
    : m_scheme(&scheme), m_reading(&reading), m_rejects(std::move(rejects)),
      m_width(static_cast<std::size_t>(scheme.layout.headers.size())), m_spreads(scheme.bound.size()) {}

void RowLog::checkWidth(const Row& row) {
    for (std::size_t i = m_width; i < row.cells.size(); ++i) {
        if (!row.cells[i].text.empty()) {
            throw BadCell{fill(
                Text::tr("the row has %1 cells and the header %2; a decimal comma or a name may need quotation marks"),
                row.cells.size(), m_width)};
        }
    }
    if (row.cells.size() < m_width && m_scheme->layout.view.separator != 0 &&
        !m_scheme->layout.headers.back().isEmpty()) {
        m_short.add(row.line);
    }
}

std::optional<double> RowLog::quantity(std::size_t signalIndex, const Row& row) {
    const Signal& signal = m_scheme->bound[signalIndex];
    Spread& spread = m_spreads[signalIndex];
    const Cell cell = row.cell(signal.column);
    if (cell.text.empty()) {
        return std::nullopt;
    }
    try {
        const auto value = readQuantity(*signal.field, cell, signal.form);
        if (value) {
            ++spread.values;
            spread.largest = std::max(spread.largest, std::abs(*value));
            spread.anyUnitInCells = spread.anyUnitInCells || cell.text.ends_with('%');
        } else {
            missing(row.line);
        }
        return value;
    } catch (const BadCell& bad) {
        if (bad.outOfRange && spread.impossible++ == 0) {
            spread.firstImpossible = {row.line, signal.binding.column, bad.cause};
        }
        throw;
    }
}

void RowLog::notUnderstood(std::size_t signalIndex, qint64 line) {
    m_notUnderstood[signalIndex].add(line);
    m_spreads[signalIndex].impossible = 0;
}

void RowLog::missing(qint64 line) {
    m_missing.add(line);
}

void RowLog::passOver(const Row& row) {
    m_passedOver.add(row.line);
}

bool RowLog::reject(const Row& row, const Problem& problem) {
    ++(problem.unmatchedOwner ? m_reading->unmatchedRows : m_reading->badRows);
    if (m_reading->problems.size() < mostListedProblems) {
        m_reading->problems.push_back(problem);
    }
    if (m_rejects) {
        m_rejects(*m_reading, row, problem);
    }
    return m_rejects || m_reading->badRows + m_reading->unmatchedRows < mostBadRowsRead;
}

void RowLog::checkUnit(const Signal& signal, const Spread& spread) const {
    const Binding& binding = signal.binding;
    const QStringList units = unitsFor(*signal.field);
    const auto doubt = [&](const QString& question, const QString& unit) {
        return Doubt(
            Doubt::Topic::Columns, question,
            fill(Text::tr("Give the column's unit, such as --map \"%1:%2=%3\"."), binding.field, unit, binding.column));
    };
    // Skipping these rows would keep the few values that are small enough to pass in the wrong unit.
    if (spread.firstImpossible && spread.impossible > spread.values && spread.impossible >= 3 && units.size() > 1) {
        throw doubt(spread.firstImpossible->sentence(m_reading->name), units[1]);
    }
    if (binding.field != "load_pu" || !signal.unitInferred || spread.anyUnitInCells) {
        return;
    }
    if (binding.unit == "%" && spread.largest > 0 && spread.largest < highestUsualLoadPu / 100) {
        throw doubt(fill(Text::tr("%1: column “%2” is headed per cent, but never passes %3, as if it were per unit."),
                         m_reading->name, binding.column, showNumber(100 * spread.largest)),
                    "pu");
    }
    if (signal.generic && spread.largest > highestUsualLoadPu) {
        throw doubt(fill(Text::tr("%1: column “%2” gives no unit, and reaches %3, which is too much for per unit."),
                         m_reading->name, binding.column, showNumber(spread.largest)),
                    "%");
    }
}

void RowLog::finish() {
    auto& notes = m_reading->notes;
    m_reading->missingCells = m_missing.count;
    for (std::size_t i = 0; i < m_spreads.size(); ++i) {
        const Signal& signal = m_scheme->bound[i];
        checkUnit(signal, m_spreads[i]);
        if (signal.generic && !m_spreads[i].anyUnitInCells) {
            notes.push_back({"unit_assumed", fill(Text::tr("Column “%1” gives no unit, and was read as per unit."),
                                                  signal.binding.column)});
        }
    }
    if (m_missing.count > 0) {
        notes.push_back({"missing_cells", fill(Text::tr("%n cell(s) marked as bad or missing, left out: line %1.",
                                                        nullptr, asCount(m_missing.count)),
                                               m_missing.text())});
    }
    if (m_passedOver.count > 0) {
        notes.push_back({"rows_passed_over", fill(Text::tr("%n summary or remark row(s) passed over: line %1.", nullptr,
                                                           asCount(m_passedOver.count)),
                                                  m_passedOver.text())});
    }
    if (m_short.count > 0) {
        notes.push_back(
            {"short_rows", fill(Text::tr("%n row(s) shorter than the header, read with the last cells blank: line %1.",
                                         nullptr, asCount(m_short.count)),
                                m_short.text())});
    }
    for (const auto& [signal, lines] : m_notUnderstood) {
        const Binding& binding = m_scheme->bound[signal].binding;
        notes.push_back(
            {"not_understood",
             fill(Text::tr("Column “%1” holds values that are not understood as %2, and count for nothing: line %3."),
                  binding.column, binding.field, lines.text())});
    }
    QStringList attributes;
    QStringList unread;
    for (const Binding& binding : m_reading->bindings) {
        if (binding.field.isEmpty() && !binding.column.startsWith('#')) {
            unread << shortened(binding.column);
        } else if (binding.field == key::attributes) {
            attributes << shortened(binding.column);
        }
    }
    if (!attributes.isEmpty()) {
        notes.push_back({"attribute_columns",
                         fill(Text::tr("Kept as attributes, which no verdict reads: %1."), listed(attributes, 12))});
    }
    if (!unread.isEmpty()) {
        notes.push_back({"unread_columns", fill(Text::tr("Not read: %1."), listed(unread, 12))});
    }
}

} // namespace remanence::intake
