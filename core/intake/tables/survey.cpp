#include "core/intake/cells/detection_limit.h"
#include "core/intake/tables/scheme.h"
#include "core/records/display.h"

#include <unordered_set>

namespace remanence::intake {
namespace {

/// What all the rows together show.
struct Clues {
    std::vector<DecimalClues> decimals;
    DateClues dates;
};

Clues gather(Scheme& scheme, Binder& binder, const Reading& reading, Progress& progress) {
    const QStringList& headers = scheme.layout.headers;
    Clues clues{std::vector<DecimalClues>(static_cast<std::size_t>(headers.size())), {}};
    std::vector<int> numberColumns;
    std::vector<int> dateColumns;
    for (const auto& [column, field] : binder.candidateColumns()) {
        if (field->isNumeric() || field->isTemporal()) {
            (field->isNumeric() ? numberColumns : dateColumns).push_back(column);
        }
    }
    for (const auto& extra : scheme.extraColumns) {
        numberColumns.push_back(extra.first);
    }
    const int tagColumn = scheme.role("tag");
    std::unordered_set<std::string> tags;
    scheme.layout.forEachRow(progress, [&](const Row& row) {
        for (const int column : numberColumns) {
            if (const Cell cell = row.cell(column); !cell.isNumber && !cell.text.empty()) {
                clues.decimals[static_cast<std::size_t>(column)].observe(withoutLessThan(cell.text), row.line);
            }
        }
        for (const int column : dateColumns) {
            clues.dates.observe(row.cell(column).text, row.line);
        }
        if (const std::string_view tag = row.cell(tagColumn).text; !tag.empty() && tags.emplace(tag).second) {
            checkColumnCount(tags.size(), reading.name, row.line);
            binder.bindTag(scheme, std::string(tag), fromUtf8(row.cell(scheme.role("unit")).text),
                           fromUtf8(row.cell(scheme.role("value")).text));
        }
        return true;
    });
    return clues;
}

std::optional<DecimalMark> shownMark(bool point, bool comma) {
    if (point == comma) {
        return point ? std::optional(DecimalMark::Either) : std::nullopt;
    }
    return point ? DecimalMark::Point : DecimalMark::Comma;
}

/// For a column whose cells, such as 1,234, all read both ways.
DecimalMark markOfDoubtful(const Signal& signal, const DecimalClues& cells, std::optional<DecimalMark> ofFile,
                           const Reading& reading) {
    const bool hasComma = cells.doubtfulCell.find(',') != std::string::npos;
    const DecimalMark asDecimal = hasComma ? DecimalMark::Comma : DecimalMark::Point;
    const double grouped =
        signal.form.conversion.value_or(Conversion()).apply(cells.largestIfGrouped * std::abs(signal.form.scale));
    if (signal.form.conversion && grouped > signal.field->most) {
        return asDecimal;
    }
    if (ofFile && ofFile != DecimalMark::Either) {
        return *ofFile;
    }
    // Each separator has its own decimal mark.
    if (reading.separator == (hasComma ? ';' : ',')) {
        return asDecimal;
    }
    const Problem place{
        cells.doubtfulLine, signal.binding.column,
        fill(Text::tr("in “%1” the mark may set off decimals or thousands"), shortened(fromUtf8(cells.doubtfulCell)))};
    throw Doubt(Doubt::Topic::Decimal, place.sentence(reading.name),
                Text::tr("Say which with --decimal point or --decimal comma."));
}

void settleDecimals(Scheme& scheme, const Clues& clues, const ReadOptions& options, Reading& reading) {
    const auto ofFile = shownMark(std::ranges::any_of(clues.decimals, &DecimalClues::point),
                                  std::ranges::any_of(clues.decimals, &DecimalClues::comma));
    reading.decimalMark = options.decimalMark ? options.decimalMark : ofFile;
    for (auto& [column, mark] : scheme.extraColumns) {
        const DecimalClues& cells = clues.decimals[static_cast<std::size_t>(column)];
        mark = options.decimalMark.value_or(
            shownMark(cells.point, cells.comma)
                .value_or(ofFile.value_or(reading.separator == ';' ? DecimalMark::Comma : DecimalMark::Point)));
    }
    for (Signal& signal : scheme.bound) {
        const DecimalClues& cells = clues.decimals[static_cast<std::size_t>(signal.column)];
        const auto ofColumn = options.decimalMark ? options.decimalMark : shownMark(cells.point, cells.comma);
        if (ofColumn || cells.doubtfulLine == 0) {
            signal.form.mark = ofColumn.value_or(DecimalMark::Point);
        } else {
            signal.form.mark = markOfDoubtful(signal, cells, ofFile, reading);
            reading.decimalMark = reading.decimalMark.value_or(signal.form.mark);
        }
    }
}

void settleDateOrder(Scheme& scheme, const DateClues& dates, std::optional<DateOrder> stated, Reading& reading) {
    const auto orders = dates.possibleOrders();
    const QString option = Text::tr("Say which with --date-order dmy or --date-order mdy.");
    if (stated) {
        reading.dateOrder = stated;
    } else if (orders.empty()) {
        throw Doubt(
            Doubt::Topic::DateOrder,
            fill(Text::tr("%1 mixes the order of day and month: line %2 has the day first, and line %3 the month."),
                 reading.name, dates.ruledOutAt[1], dates.ruledOutAt[0]),
            option);
    } else if (orders.size() > 1 && dates.doubtfulLine != 0) {
        const QString cause = orders.back() == DateOrder::YearFirst
                                  ? Text::tr("day, month and year cannot be told apart in “%1” or in any other row")
                                  : Text::tr("day and month cannot be told apart in “%1” or in any other row");
        const Problem place{dates.doubtfulLine, scheme.header(scheme.role("time")),
                            fill(cause, fromUtf8(dates.doubtfulCell))};
        throw Doubt(Doubt::Topic::DateOrder, place.sentence(reading.name),
                    orders.back() == DateOrder::YearFirst ? Text::tr("Say which with --date-order dmy, mdy or ymd.")
                                                          : option);
    } else if (orders.size() < dates.ruledOutAt.size()) {
        reading.dateOrder = orders.front();
    }
    scheme.calendar.order = reading.dateOrder.value_or(DateOrder::DayFirst);
}

/// The commonest step between one time and the next.
Duration usualInterval(const Scheme& scheme, const Reading& reading, Progress& progress) {
    std::map<Duration, qint64> counts;
    std::optional<LocalTime> previous;
    std::string joined;
    const int timeColumn = scheme.role("time");
    const int dateColumn = scheme.role("date");
    scheme.layout.forEachRow(progress, [&](const Row& row) {
        const auto text = splitTime(timeTextOf(row, timeColumn, dateColumn, joined));
        const auto time = text ? wallClockOf(*text, scheme.calendar) : std::nullopt;
        if (time && previous && time != previous) {
            ++counts[std::chrono::abs(*time - *previous)];
        }
        previous = time ? time : previous;
        return counts.size() < 10'000;
    });
    const auto commonest = std::ranges::max_element(counts, {}, [](const auto& count) { return count.second; });
    if (commonest == counts.end()) {
        throw Refusal(
            fill(Text::tr("%1 has one time only, so the interval that starts there has no length."), reading.name));
    }
    return commonest->first;
}

} // namespace

std::string_view timeTextOf(const Row& row, int timeColumn, int dateColumn, std::string& joined) {
    const std::string_view time = row.cell(timeColumn).text;
    std::string_view date = row.cell(dateColumn).text;
    if (date.empty() || time.empty()) {
        // A row without its clock is no sample at midnight.
        return time;
    }
    const auto alone = time.size() > 7 ? splitTime(time) : std::nullopt;
    if (alone && alone->clock) {
        return time;
    }
    for (const std::string_view midnight : {" 00:00:00", "T00:00:00", " 00:00", " 0:00"}) {
        date.remove_suffix(date.ends_with(midnight) ? midnight.size() : 0);
    }
    joined.assign(date).append(" ").append(clockText(time));
    return joined;
}

void surveyRows(Scheme& scheme, Binder& binder, const ReadOptions& options, Reading& reading, Progress& progress) {
    const Clues clues = gather(scheme, binder, reading, progress);
    binder.finish(scheme);

    QString heading;
    for (const int column : {scheme.role("date"), scheme.role("time")}) {
        heading += scheme.header(column) + ' ' + scheme.layout.units.value(column) + ' ';
    }
    const TimeHints hints = timeHintsIn(heading);
    if (options.zone.isEmpty() && !hints.unclearZone.isEmpty()) {
        throw Doubt(Doubt::Topic::TimeZone,
                    fill(Text::tr("%1 gives its times in %2, which may or may not include summer time."), reading.name,
                         hints.unclearZone),
                    Text::tr("Name the zone with --timezone, such as Europe/Bucharest or UTC+02:00."));
    }
    if (!options.zone.isEmpty() || !hints.zone.isEmpty()) {
        scheme.zone = Zone(options.zone.isEmpty() ? hints.zone : options.zone);
    }
    reading.zone = scheme.zone.name();
    // A spreadsheet may have respelt the dates under an old header, so the header only breaks a tie.
    const bool hintHolds =
        hints.dateOrder && clues.dates.ruledOutAt.at(static_cast<std::size_t>(*hints.dateOrder)) == 0;
    settleDateOrder(scheme, clues.dates, options.dateOrder || !hintHolds ? options.dateOrder : hints.dateOrder,
                    reading);
    settleDecimals(scheme, clues, options, reading);
    if (options.stampsStart.value_or(hints.stampsStart)) {
        Progress withinSurvey(progress, 1, 1);
        scheme.shift = usualInterval(scheme, reading, withinSurvey);
        reading.notes.push_back(
            {"stamps_start",
             fill(Text::tr("Each time starts its interval, and was moved %1 on to its end."), showSpan(scheme.shift))});
    }
}

} // namespace remanence::intake
