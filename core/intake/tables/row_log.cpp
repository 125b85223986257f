#include "core/intake/tables/row_log.h"

#include "core/records/display.h"

#include <QRegularExpression>
#include <cmath>

namespace remanence::intake {
namespace {

constexpr std::size_t mostListedProblems = 20;
constexpr qint64 mostBadRowsRead = 10'000;
/// A load that never passes this was not in per cent, and one that passes it is hardly in per unit.
constexpr double highestUsualLoadPu = 2.5;

/// Paper is spent long before it gives off so much.
constexpr double mostFurfuralPpm = 20;
constexpr double leastTanDeltaPercent = 0.05;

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
      m_width(static_cast<std::size_t>(scheme.layout.headers.size())), m_spreads(scheme.bound.size()),
      m_unitColumn(scheme.role("unit")) {}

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

NumberForm RowLog::formOf(std::size_t signalIndex, const Row& row) {
    const Signal& signal = m_scheme->bound[signalIndex];
    NumberForm form = signal.form;
    const std::string_view unit = row.cell(m_unitColumn).text;
    if (!signal.takesRowUnit || unit.empty() || signal.field->unit.isEmpty()) {
        return form;
    }
    Spread& spread = m_spreads[signalIndex];
    if (spread.rowUnit != unit) {
        spread.rowUnit = unit;
        spread.rowConversion = conversionTo(*signal.field, fromUtf8(unit));
    }
    // An unknown word changes nothing where the tag has the unit in its name.
    if (!spread.rowConversion && (isUnit(fromUtf8(unit)) || HeaderMatcher::unitIn(signal.binding.column).isEmpty())) {
        throw BadCell{
            fill(Text::tr("“%1” is not one of: %2"), shortened(fromUtf8(unit)), unitsFor(*signal.field).join(", "))};
    }
    form.conversion = spread.rowConversion ? spread.rowConversion : form.conversion;
    return form;
}

std::optional<double> RowLog::quantity(std::size_t signalIndex, const Row& row) {
    const Signal& signal = m_scheme->bound[signalIndex];
    Spread& spread = m_spreads[signalIndex];
    const Cell cell = row.cell(signal.column);
    if (cell.text.empty()) {
        return std::nullopt;
    }
    try {
        const auto value =
            readQuantity(*signal.field, cell, signal.takesRowUnit ? formOf(signalIndex, row) : signal.form);
        if (value) {
            ++spread.values;
            spread.sum += *value;
            spread.anyFraction = spread.anyFraction || *value != std::floor(*value) || !isDigit(cell.text.back()) ||
                                 cell.text.find(':') != std::string_view::npos;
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

void RowLog::missing(qint64 line) {
    m_missing.add(line);
}

void RowLog::passOver(const Row& row) {
    m_passedOver.add(row.line);
}

void RowLog::leaveUnread(const Row& row) {
    m_unread.add(row.line);
}

void RowLog::askAbout(const BadCell& bad) {
    if (bad.choices == nullptr || m_reading->questions.size() >= mostListedProblems ||
        m_askedWords.contains(bad.word)) {
        return;
    }
    m_askedWords << bad.word;
    const QString prefix = bad.choices->key + ':' + bad.word + '=';
    m_reading->questions.push_back(
        {fill(Text::tr("What does “%1” mean as %2?"), shortened(bad.word), lowerFirst(bad.choices->label)),
         choiceAnswers("translate", bad.choices->choices, prefix),
         fill(Text::tr("Say so with --translate \"%1\", which is one of: %2."), prefix + Text::tr("VALUE"),
              listedKeys(bad.choices->choices))});
}

bool RowLog::reject(const Row& row, const Problem& problem) {
    ++(problem.unmatchedOwner ? m_reading->unmatchedRows : m_reading->badRows);
    if (m_reading->problems.size() < mostListedProblems) {
        m_reading->problems.push_back(problem);
    }
    static const QRegularExpression particulars(R"(“[^”]*”|[-+]?\d[\d.,:e+-]*)");
    auto& groups = m_reading->problemGroups;
    if (const QString key = problem.column + '\n' + QString(problem.cause).remove(particulars);
        groups.size() < mostListedProblems || groups.contains(key)) {
        ++groups.try_emplace(key, ProblemGroup{problem}).first->second.rows;
    }
    if (m_rejects) {
        m_rejects(*m_reading, row, problem);
    }
    return m_rejects || m_reading->badRows + m_reading->unmatchedRows < mostBadRowsRead;
}

void RowLog::checkUnit(const Signal& signal, const Spread& spread) const {
    const Binding& binding = signal.binding;
    const QStringList units = unitsFor(*signal.field);
    const auto doubt = [&](const QString& question, const QString& likeliest) {
        return Doubt(Doubt::Topic::Columns,
                     {{question, unitAnswers(*signal.field, binding.owner.name, binding.column, likeliest)}});
    };
    // Skipping these rows would keep the few values that are small enough to pass in the wrong unit.
    if (spread.firstImpossible && spread.impossible > spread.values && (spread.impossible >= 3 || signal.generic) &&
        units.size() > 1) {
        const bool isKelvin =
            signal.field->unit == "°C" && m_scheme->layout.samplesOf(signal.column).value(0).toDouble() > 230;
        throw doubt(spread.firstImpossible->sentence(m_reading->name), isKelvin ? "K" : units[1]);
    }
    const auto unlikely = [&](const QString& likeliest) {
        return doubt(fill(Text::tr("%1: column “%2” reaches %3, which is hardly possible; its unit may be another."),
                          m_reading->name, binding.column, showQuantity(spread.largest, signal.field->unit)),
                     likeliest);
    };
    if (signal.unitInferred && !signal.isByKey && spread.values > 0) {
        if (binding.field == key::furfuralPpm && spread.largest > mostFurfuralPpm && binding.unit != "ppb") {
            throw unlikely("ppb");
        }
        // Whole numbers that average over a day are more likely minutes.
        if (binding.field == key::durationH && binding.unit.isEmpty() && !spread.anyFraction &&
            spread.sum > 24.0 * static_cast<double>(spread.values) &&
            (m_scheme->columns.find(key::end) < 0 || m_reading->badRows > 0)) {
            throw doubt(fill(Text::tr("%1: column “%2” does not give its unit. It holds: %3."), m_reading->name,
                             binding.column, showNumber(spread.largest)),
                        "min");
        }
        if (binding.field == key::tanDeltaPct && binding.unit.isEmpty() && !spread.anyUnitInCells &&
            spread.largest < leastTanDeltaPercent) {
            throw Doubt(Doubt::Topic::Columns,
                        {{unlikely({}).questions().front().text,
                          {mapAnswer(Text::tr("a plain ratio"), binding.field + "*100", binding.column),
                           unitAnswers(*signal.field, {}, binding.column).front()}}});
        }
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

void RowLog::unknownTest(const QString& name) {
    constexpr qsizetype mostNamed = 50;
    if (m_unknownTests.size() < mostNamed && !m_unknownTests.contains(shortened(name))) {
        m_unknownTests << shortened(name);
    }
}

void RowLog::finish() {
    auto& notes = m_reading->notes;
    if (!m_unknownTests.isEmpty()) {
        notes.push_back(
            {"unknown_tests", fill(Text::tr("Stored, but not judged, since the program knows no test of this name: %1. "
                                            "Use the name of a known quantity, or give it limits of your own."),
                                   listed(m_unknownTests))});
    }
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
    if (m_unread.count > 0) {
        notes.push_back(
            {"unread_rows", fill(Text::tr("%n row(s) left out, since their tag is not being imported: line %1.",
                                          nullptr, asCount(m_unread.count)),
                                 m_unread.text())});
    }
    if (m_short.count > 0) {
        notes.push_back(
            {"short_rows", fill(Text::tr("%n row(s) shorter than the header, read with the last cells blank: line %1.",
                                         nullptr, asCount(m_short.count)),
                                m_short.text())});
    }
    QStringList attributes;
    QStringList unread;
    for (const Binding& binding : m_reading->bindings) {
        if (binding.field.isEmpty() && !binding.isSpent &&
            (!binding.column.startsWith('#') ||
             !m_reading->examples.value(&binding - m_reading->bindings.data()).isEmpty())) {
            unread << shortened(binding.column);
        } else if (binding.field == key::attributes) {
            attributes << shortened(binding.column);
        }
    }
    if (!attributes.isEmpty()) {
        notes.push_back(
            {"attribute_columns",
             fill(Text::tr("Kept as extra information, not used in the assessment: %1."), listed(attributes, 12))});
    }
    if (!unread.isEmpty()) {
        notes.push_back({"unread_columns", fill(Text::tr("Not read: %1."), listed(unread, 12))});
    }
}

} // namespace remanence::intake
