#include "core/intake/tables/reshaping.h"

#include "core/intake/tables/dialects.h"
#include "core/intake/tables/unread_columns.h"

#include <QDate>
#include <QRegularExpression>

namespace remanence::intake {
namespace {

/// Takes columns out, and adds others at the end. Cells beyond the header stay beyond it, to be reported.
class Rebuilder {
public:
    Rebuilder(Layout& layout, const std::vector<int>& removed, const QStringList& added)
        : m_width(static_cast<std::size_t>(layout.headers.size())) {
        QStringList headers;
        QStringList units;
        for (int column = 0; column < layout.headers.size(); ++column) {
            if (std::ranges::count(removed, column) == 0) {
                m_kept.push_back(column);
                headers << layout.headers[column];
                units << layout.units.value(column);
            }
        }
        layout.headers = headers + added;
        layout.units = units;
    }

    bool pass(const Row& row, std::initializer_list<Cell> added, const RowVisit& visit) {
        m_row.line = row.line;
        m_row.cells.clear();
        for (const int column : m_kept) {
            m_row.cells.push_back(row.cell(column));
        }
        m_row.cells.insert(m_row.cells.end(), added);
        for (std::size_t column = m_width; column < row.cells.size(); ++column) {
            m_row.cells.push_back(row.cells[column]);
        }
        return visit(m_row);
    }

private:
    std::size_t m_width;
    std::vector<int> m_kept;
    Row m_row;
};

bool holdsDates(const Layout& layout, int column) {
    const QStringList cells = layout.samplesOf(column).mid(0, 3);
    return !cells.isEmpty() && std::ranges::all_of(cells, [](const QString& cell) { return isPlainlyTime(cell); });
}

int firstDateColumn(const Layout& layout) {
    for (int column = 0; column < layout.headers.size(); ++column) {
        if (holdsDates(layout, column)) {
            return column;
        }
    }
    return -1;
}

bool isAnyMapped(const Layout& layout, const ReadOptions& options, const std::vector<int>& columns) {
    return std::ranges::any_of(options.bindings, [&](const Binding& binding) {
        return std::ranges::count(columns, findColumn(layout.headers, binding.column)) > 0;
    });
}

/// YEAR, MO, DY, HR and the like become one date, which a column of hours may then join.
void joinDateParts(Layout& layout, const ReadOptions& options) {
    const int year = layout.columnNamed("year|yr|yyyy|jahr|an|anul|рік|год");
    const int month = layout.columnNamed("month|mo|mon|mm|monat|luna|місяць|месяц");
    const int day = layout.columnNamed(month < 0 ? "doy|dayofyear" : "day|dy|dd|da|tag|zi|ziua|день");
    const int hour = layout.columnNamed("hour|hr|hh|he|hourending|stunde|ora|година");
    const int minute = hour < 0 ? -1 : layout.columnNamed("minute|min|mn|mi");
    const std::vector parts{year, month, day, hour, minute};
    if (year < 0 || day < 0 || firstDateColumn(layout) >= 0 || isAnyMapped(layout, options, {year, day})) {
        return;
    }
    const QString clock = layout.headers.value(hour);
    Rebuilder rebuilder(
        layout, parts,
        {hour < 0 ? "date" : "time" + clock.mid(clock.indexOf('(') < 0 ? clock.size() : clock.indexOf('(') - 1)});
    layout.addStep([=](const Row& row, const RowVisit& visit) mutable {
        const auto textAt = [&row](int column) { return std::string(row.cell(column).text); };
        std::string time = textAt(year) + '-' + textAt(month) + '-' + textAt(day);
        if (month < 0) {
            const QDate first(fromUtf8(textAt(year)).toInt(), 1, 1);
            const QDate date = first.addDays(fromUtf8(textAt(day)).toInt() - 1);
            time = date.year() == first.year() ? date.toString(Qt::ISODate).toStdString() : time;
        }
        time += hour < 0 ? "" : ' ' + clockText(textAt(hour));
        time += minute < 0 ? "" : ':' + textAt(minute);
        return rebuilder.pass(row, {{time}}, visit);
    });
}

/// Each of the columns gives a row of its own, with its own time and its cell.
void unfoldColumns(Layout& layout, const std::map<int, std::string>& times, int dateColumn, const QStringList& added) {
    std::vector<int> removed{dateColumn};
    std::ranges::transform(times, std::back_inserter(removed), [](const auto& each) { return each.first; });
    const QString unit = layout.units.value(times.begin()->first);
    Rebuilder rebuilder(layout, removed, added);
    layout.units << QString() << unit;
    layout.addStep([=](const Row& row, const RowVisit& visit) mutable {
        bool isAnyFilled = false;
        for (const auto& [column, time] : times) {
            if (row.cell(column).text.empty() && (isAnyFilled || column != times.rbegin()->first)) {
                continue;
            }
            isAnyFilled = true;
            const std::string stamp =
                dateColumn < 0 ? time : std::string(withoutMidnight(row.cell(dateColumn).text)) + ' ' + time;
            if (!rebuilder.pass(row, {{stamp}, row.cell(column)}, visit)) {
                return false;
            }
        }
        return true;
    });
}

/// Headers such as 06:00, or the numbers of the hours or half hours.
std::map<int, std::string> clockColumns(const Layout& layout) {
    static const QRegularExpression clock(R"(^(?:\d\d?:\d\d *- *)?(\d\d?:\d\d)(?::00)?$)");
    static const QRegularExpression hour(R"(^(?:h|he|hh|hr|hour|p|sp|period)? *(\d\d?)$)");
    std::map<int, std::string> clocks;
    std::map<int, int> numbers;
    for (int column = 0; column < layout.headers.size(); ++column) {
        const QString header = fromUtf8(clockText(layout.headers[column].toLower().toStdString()));
        if (const auto match = clock.match(header); match.hasMatch()) {
            const bool endsDay = !clocks.empty() && match.captured(1).remove(':').toInt() == 0;
            clocks[column] = endsDay ? "24:00" : match.captured(1).toStdString();
        } else if (const auto number = hour.match(header); number.hasMatch()) {
            numbers[column] = number.captured(1).toInt();
        }
    }
    const int minutesEach = numbers.size() == 24 || numbers.size() == 25 ? 60 : numbers.size() == 48 ? 30 : 0;
    if (minutesEach > 0) {
        clocks.clear();
        for (const auto& [column, number] : numbers) {
            clocks[column] =
                QString::asprintf("%d:%02d", number * minutesEach / 60, number * minutesEach % 60).toStdString();
        }
    }
    return clocks;
}

void unfoldDays(Layout& layout, const ReadOptions& options) {
    const auto clocks = clockColumns(layout);
    const int date = clocks.size() < 2 ? -1 : firstDateColumn(layout);
    if (date >= 0 && !isAnyMapped(layout, options, {clocks.begin()->first})) {
        const QString header = layout.headers[date];
        unfoldColumns(layout, clocks, date, {header.isEmpty() ? "time" : header, "value"});
    }
}

/// As in "Peak MVA 2025". A year is dated at its start, so that the present one counts.
void unfoldYears(Layout& layout) {
    static const QRegularExpression year(R"((?:FY ?)?(?<!\d)((?:19|20)\d\d)(?:[/-]\d\d(?:\d\d)?)?(?!\d))");
    std::map<QString, std::map<int, std::string>> byName;
    for (int column = 0; column < layout.headers.size(); ++column) {
        if (const auto match = year.match(layout.headers[column]); match.hasMatch()) {
            byName[QString(layout.headers[column]).remove(year).simplified()][column] =
                match.captured(1).toStdString() + "-01-01";
        }
    }
    if (byName.size() == 1 && firstDateColumn(layout) < 0) {
        const auto& [name, years] = *byName.begin();
        unfoldColumns(layout, years, -1, {"time", name.isEmpty() ? "value" : name});
    }
}

void addValue(Layout& layout, const HeaderMatcher& matcher, const QString& key, const std::string& text) {
    for (int column = 0; column < layout.headers.size(); ++column) {
        if (const HeaderMeaning meaning = matcher.meaningOf(layout.headers[column]);
            meaning.field != nullptr && meaning.field->key == key && meaning.guessRank == 0 && meaning.unit.isEmpty()) {
            layout.replaceCells(column, [text](Cell cell, const Row&) {
                return cell.text.empty() ? OwnedCell{text, true} : OwnedCell{std::string(cell.text), cell.isNumber};
            });
            return;
        }
    }
    Rebuilder rebuilder(layout, {}, {key});
    layout.addStep([rebuilder, text](const Row& row, const RowVisit& visit) mutable {
        return rebuilder.pass(row, {{text, true}}, visit);
    });
}

} // namespace

void reshape(Layout& layout, const HeaderMatcher& matcher, const ReadOptions& options) {
    const Kind& kind = matcher.kind();
    rewriteDialects(layout, matcher);
    if (&kind == &seriesKind()) {
        unfoldDays(layout, options);
    }
    if (findField(kind.fields, key::time) != nullptr || &kind == &incidentKind()) {
        joinDateParts(layout, options);
    }
    if (&kind == &testKind()) {
        unfoldYears(layout);
    }
    auto values = options.values;
    if (&kind == &oilKind() && namesTapChanger(layout.view.sheet)) {
        values.try_emplace(key::compartment, choice::tapChangerOil);
    }
    for (const auto& [key, text] : values) {
        addValue(layout, matcher, key, text.toStdString());
    }
}

void translateColumn(Layout& layout, int column, const std::vector<Translation>& translations) {
    std::map<QString, std::string> byWord;
    for (const Translation& translation : translations) {
        byWord.try_emplace(translation.from.toCaseFolded(), translation.to.toStdString());
    }
    layout.replaceCells(column, [byWord](Cell cell, const Row&) {
        const auto found = byWord.find(fromUtf8(cell.text).toCaseFolded());
        return found == byWord.end() ? OwnedCell{std::string(cell.text), cell.isNumber}
                                     : OwnedCell{found->second, true};
    });
}

} // namespace remanence::intake
