#include "core/intake/tables/reshaping.h"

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

int columnNamed(const Layout& layout, const QString& names) {
    static const QRegularExpression bracket(R"(\(.*\))");
    const QStringList wanted = names.split('|');
    for (int column = 0; column < layout.headers.size(); ++column) {
        if (wanted.contains(squashed(QString(layout.headers[column]).remove(bracket)))) {
            return column;
        }
    }
    return -1;
}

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
    const int year = columnNamed(layout, "year|yr|yyyy|jahr|an|anul|рік|год");
    const int month = columnNamed(layout, "month|mo|mon|mm|monat|luna|місяць|месяц");
    const int day = columnNamed(layout, month < 0 ? "doy|dayofyear" : "day|dy|dd|da|tag|zi|ziua|день");
    const int hour = columnNamed(layout, "hour|hr|hh|he|hourending|stunde|ora|година");
    const int minute = hour < 0 ? -1 : columnNamed(layout, "minute|min|mn|mi");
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

/// Headers such as 06:00, or the hours from 1 to 24.
std::map<int, std::string> clockColumns(const Layout& layout) {
    static const QRegularExpression clock(R"(^(?:\d\d?:\d\d *- *)?(\d\d?:\d\d)(?::00)?$)");
    static const QRegularExpression hour(R"(^(?:h|he|hr|hour)? *(\d\d?)$)");
    std::map<int, std::string> clocks;
    std::map<int, std::string> hours;
    for (int column = 0; column < layout.headers.size(); ++column) {
        const QString header = fromUtf8(clockText(layout.headers[column].toLower().toStdString()));
        if (const auto match = clock.match(header); match.hasMatch()) {
            const bool endsDay = !clocks.empty() && match.captured(1).remove(':').toInt() == 0;
            clocks[column] = endsDay ? "24:00" : match.captured(1).toStdString();
        } else if (const auto number = hour.match(header); number.hasMatch()) {
            hours[column] = number.captured(1).toStdString() + ":00";
        }
    }
    // More numbers than that are half hours, or no times at all.
    return hours.size() == 24 || hours.size() == 25 ? hours : clocks;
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

void replaceCells(Layout& layout, int column, const std::function<Cell(Cell)>& replacement) {
    layout.addStep([column, replacement, changed = Row()](const Row& row, const RowVisit& visit) mutable {
        changed = row;
        changed.cells.resize(std::max(row.cells.size(), static_cast<std::size_t>(column) + 1));
        changed.cells[static_cast<std::size_t>(column)] = replacement(row.cell(column));
        return visit(changed);
    });
}

/// The weather services whose columns say nothing by their names, or not all.
void readWeatherService(Layout& layout) {
    const auto column = [&layout](const char* name) { return columnNamed(layout, name); };
    const auto rename = [&](const char* name, const QString& header) {
        if (const int found = column(name); found >= 0) {
            layout.headers[found] = header;
        }
    };
    bool isInUtc = column("messdatum") >= 0 || (column("t2m") >= 0 && column("hsun") >= 0);
    if (column("stn") >= 0 && column("yyyymmdd") >= 0) {
        // KNMI's, in tenths.
        isInUtc = true;
        rename("t", "Ambient (0.1 °C)");
        rename("fh", "Wind (0.1 m/s)");
        rename("tg", "Ambient (0.1 °C)");
        rename("fg", "Wind (0.1 m/s)");
        // A day's mean is dated at its start.
        rename("yyyymmdd", column("hh") < 0 ? "Date, start" : "Date");
        rename("hh", "Hour");
    } else if (column("tmp") >= 0 && column("wnd") >= 0) {
        // NOAA's integrated surface data, in tenths and with a code of quality, as in +0115,1.
        isInUtc = true;
        replaceCells(layout, column("tmp"), [](Cell cell) {
            const bool isSuspect = cell.text.find_last_of("2367") == cell.text.size() - 1;
            return isSuspect ? Cell{"bad"} : Cell{cell.text.substr(0, cell.text.find(','))};
        });
        rename("tmp", "Ambient (0.1 °C)");
    }
    if (isInUtc && layout.titleHints.zone.isEmpty()) {
        layout.titleHints.zone = "UTC";
    }
}

void addValue(Layout& layout, const HeaderMatcher& matcher, const QString& key, const std::string& text) {
    for (int column = 0; column < layout.headers.size(); ++column) {
        if (const HeaderMeaning meaning = matcher.meaningOf(layout.headers[column]);
            meaning.field != nullptr && meaning.field->key == key && meaning.guessRank == 0 && meaning.unit.isEmpty()) {
            replaceCells(layout, column, [text](Cell cell) { return cell.text.empty() ? Cell{text, true} : cell; });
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
    if (&kind == &seriesKind()) {
        readWeatherService(layout);
        unfoldDays(layout, options);
    }
    if (findField(kind.fields, key::time) != nullptr || &kind == &incidentKind()) {
        joinDateParts(layout, options);
    }
    if (&kind == &testKind()) {
        unfoldYears(layout);
    }
    for (const auto& [key, text] : options.values) {
        addValue(layout, matcher, key, text.toStdString());
    }
}

void translateColumn(Layout& layout, int column, const std::vector<Translation>& translations) {
    std::map<QString, std::string> byWord;
    for (const Translation& translation : translations) {
        byWord.try_emplace(translation.from.toCaseFolded(), translation.to.toStdString());
    }
    replaceCells(layout, column, [byWord](Cell cell) {
        const auto found = byWord.find(fromUtf8(cell.text).toCaseFolded());
        return found == byWord.end() ? cell : Cell{found->second, true};
    });
}

} // namespace remanence::intake
