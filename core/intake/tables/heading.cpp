#include "core/intake/tables/heading.h"

#include "core/intake/cells/units.h"
#include "core/intake/tables/field_names.h"

#include <QRegularExpression>
#include <span>

namespace remanence::intake {
namespace {

/// A group's name is repeated in each of its columns.
constexpr qsizetype longestGroupName = 200;

/// In a row of units, such a cell says nothing about a unit.
bool isNote(const QString& cell) {
    static const QRegularExpression note(R"(^\W*$|^\W*(units?|ts|rn|utc.*|gmt.*|local|[dmyh]{2,4}[-./:].*)\W*$)",
                                         QRegularExpression::CaseInsensitiveOption |
                                             QRegularExpression::UseUnicodePropertiesOption);
    return note.match(cell).hasMatch() || isFillerWord(normalised(cell));
}

/// Some of its units may be unknown, but it has only words, and each of them stands over a figure.
bool standsOverFigures(const QStringList& cells, const QStringList& below) {
    bool hasGap = filledCells(cells) < filledCells(below);
    for (qsizetype i = 0; i < cells.size(); ++i) {
        if (looksLikeData(cells[i]) || cells[i].startsWith('#') || cells[i].size() > 12 ||
            (!isNote(cells[i]) && !looksLikeData(below.value(i)))) {
            return false;
        }
        hasGap = hasGap || isUnit(cells[i]);
    }
    return hasGap && isNote(cells.front());
}

/// Where names repeat, the row above tells them apart: each of its cells heads the columns up to the next.
void prefixGroups(QStringList& headers, const QStringList& above) {
    QStringList names = headers;
    names.removeAll(QString());
    if (names.removeDuplicates() == 0 || filledCells(above) < 2) {
        return;
    }
    QString group;
    for (qsizetype i = 0; i < headers.size(); ++i) {
        group = above.value(i).isEmpty() ? group : above[i].left(longestGroupName);
        if (i > 0 && !group.isEmpty() && !headers[i].isEmpty()) {
            headers[i] = group + ' ' + headers[i];
        }
    }
}

/// Each cell of the upper row heads the columns up to the next, and may lend them its unit.
QStringList joinedNames(const QStringList& upper, const QStringList& lower, const HeaderMatcher& matcher) {
    QStringList names;
    QString group;
    for (qsizetype i = 0; i < std::max(upper.size(), lower.size()); ++i) {
        const QString own = lower.value(i);
        group = upper.value(i).isEmpty() && !own.isEmpty() ? group.left(longestGroupName) : upper.value(i);
        QString name = group == own ? own : (group + ' ' + own).trimmed();
        if (const HeaderMeaning alone = matcher.meaningOf(own); alone.field != nullptr && !isUnit(own)) {
            const HeaderMeaning both = matcher.meaningOf(name);
            const QString unit = HeaderMatcher::unitIn(group);
            if (both.field == nullptr || (both.guessRank > 0 && alone.guessRank == 0)) {
                name = alone.unit.isEmpty() && conversionTo(*alone.field, unit) ? own + " (" + unit + ')' : own;
            }
        }
        names << name;
    }
    return names;
}

/// How many columns the names tell apart, and how many of those have a unit.
std::pair<qsizetype, qsizetype> knownIn(const QStringList& names, const QStringList& units,
                                        const HeaderMatcher& matcher) {
    constexpr qsizetype mostScoredColumns = 100;
    QSet<QString> known;
    qsizetype withUnit = 0;
    for (qsizetype i = 0; i < std::min(names.size(), mostScoredColumns); ++i) {
        if (const HeaderMeaning meaning = matcher.meaningOf(names[i], units.value(i)); meaning.field != nullptr) {
            known << meaning.owner.name + meaning.field->key;
            withUnit += meaning.unit.isEmpty() ? 0 : 1;
        }
    }
    return {known.size(), withUnit};
}

/// As lines of text. A row of labels over a row of values gives one line for each.
QStringList titleLines(std::span<const SampledRow> titles) {
    QStringList lines;
    for (std::size_t row = 0; row < titles.size(); ++row) {
        const QStringList& cells = titles[row].cells;
        const bool isOverValues = row + 1 < titles.size() && cells.size() > 2 &&
                                  titles[row + 1].cells.size() == cells.size() &&
                                  std::ranges::none_of(cells, looksLikeData) && filledCells(cells) > 2;
        for (qsizetype i = 0; isOverValues && i < cells.size(); ++i) {
            lines << cells[i] + ": " + titles[row + 1].cells[i];
        }
        if (!isOverValues) {
            lines << cells.join(' ').trimmed().left(1000);
        }
    }
    return lines;
}

TimeHints hintsInTitles(const QStringList& lines) {
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression seconds(R"(utc.offset.seconds\W+?(-?\d{1,5})\b)", anyCase);
    static const QRegularExpression stated(
        R"((?:time.?zone|\btz\b|utc.offset|\btime(?:s|stamps?)? (?:are |is )?(?:given |specified )?in\b|^dates?\b.*\bin\b)[\s:=]*(.+))",
        anyCase);
    static const QRegularExpression hours(R"(^([+-]?\d\d?(?:\.\d+)?)(?::(\d\d))?\b)");
    if (const auto offset = seconds.match(lines.join('\n')); offset.hasMatch()) {
        return {.zone = zoneOfOffset(offset.captured(1).toDouble())};
    }
    for (const QString& line : lines) {
        const QString words = stated.match(line).captured(1);
        if (words.isEmpty() || normalised(words).remove(" time") == "local") {
            continue;
        }
        if (namesStandardTime(words)) {
            return {.isStandardTime = true};
        }
        if (const auto offset = hours.match(words); offset.hasMatch()) {
            return {.zone = zoneOfOffset(3600 * offset.captured(1).toDouble() +
                                         (words.startsWith('-') ? -60 : 60) * offset.captured(2).toDouble())};
        }
        // A place's name beside an offset, as in "(UTC+01:00) Amsterdam", has summer time too.
        static const QRegularExpression ofPlace(R"(\((utc|gmt)[^)]*\) *(?!coord)\w)", anyCase);
        const QString zone = words.contains(ofPlace) ? QString() : timeHintsIn(words).zone;
        return {.zone = zone, .unclearZone = zone.isEmpty() ? shortened(words) : QString()};
    }
    return {};
}

QString unitInTitles(const QStringList& lines) {
    static const QRegularExpression stated(R"((?:\bunits?\b[\s:=]*|\bin\s+|\()([^\s(),;]{2,8})(?:[\s),;.]|$))",
                                           QRegularExpression::CaseInsensitiveOption);
    QStringList units;
    for (const auto& match : stated.globalMatch(lines.join('\n'))) {
        units << match.captured(1);
    }
    units.removeIf([](const QString& unit) { return !isUnit(unit) || squashed(unit) == "of"; });
    units.removeDuplicates();
    return units.size() == 1 ? units.front() : QString();
}

} // namespace

qsizetype filledCells(const QStringList& cells) {
    return cells.size() - cells.count(QString());
}

bool looksLikeData(const QString& cell) {
    return !cell.isEmpty() && (cell.front().isDigit() || (cell.size() > 1 && cell.front() == '-' && cell[1].isDigit()));
}

bool isUnitsRow(const QStringList& cells) {
    return std::ranges::all_of(cells, [](const QString& cell) { return isUnit(cell) || isNote(cell); });
}

void readHeading(Layout& layout, const std::vector<SampledRow>& rows, std::size_t header,
                 const HeaderMatcher& matcher) {
    const auto cellsAt = [&rows](std::size_t row) { return row < rows.size() ? rows[row].cells : QStringList(); };
    layout.headerLine = rows[header].line;
    layout.headers = rows[header].cells;
    if (header > 0) {
        prefixGroups(layout.headers, cellsAt(header - 1));
    }
    std::size_t next = header + 1;
    const QStringList below = cellsAt(next);
    const bool hasUnits = !below.isEmpty() && (isUnitsRow(below) || standsOverFigures(below, cellsAt(next + 1)));
    const QStringList units = hasUnits ? below : QStringList();
    const auto plain = knownIn(layout.headers, units, matcher);
    const bool belowIsWords = !below.isEmpty() && std::ranges::none_of(below, looksLikeData);
    if (const QStringList names = belowIsWords ? joinedNames(layout.headers, below, matcher) : QStringList();
        knownIn(names, {}, matcher).first > plain.first) {
        layout.headers = names;
        ++next;
    } else if (header > 0 && filledCells(cellsAt(header - 1)) > 1) {
        if (const QStringList names = joinedNames(cellsAt(header - 1), rows[header].cells, matcher);
            knownIn(names, units, matcher) > plain) {
            layout.headers = names;
        }
    }
    if (next == header + 1 ? hasUnits : next < rows.size() && isUnitsRow(cellsAt(next))) {
        layout.units = cellsAt(next++);
    }
    // A logger's third row says how each value was formed.
    if (next < rows.size() && !layout.units.isEmpty() && std::ranges::all_of(cellsAt(next), isNote)) {
        ++next;
    }
    layout.lastHeadingLine = rows[next - 1].line;
    for (; next < rows.size(); ++next) {
        layout.firstRows.push_back(rows[next].cells);
    }
    const QStringList titles = titleLines(std::span(rows).first(header));
    layout.titles = titles.join(' ');
    layout.titleHints = hintsInTitles(titles);
    layout.titleUnit = unitInTitles(titles);
}

void takeWithoutHeading(Layout& layout, const std::vector<SampledRow>& rows) {
    std::ranges::transform(rows, std::back_inserter(layout.firstRows), &SampledRow::cells);
    layout.headers.resize(std::ranges::max(layout.firstRows, {}, &QStringList::size).size());
}

QString statedUnitOf(const Layout& layout, int column) {
    const QString cell = layout.units.value(column);
    return isUnit(cell) || !isNote(cell) ? cell : QString();
}

} // namespace remanence::intake
