#include "core/intake/cells/detection_limit.h"
#include "core/intake/tables/scheme.h"
#include "core/records/display.h"

#include <QRegularExpression>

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
    const bool hasCovariates = std::ranges::count(reading.bindings, covariatesKey, &Binding::field) > 0;
    for (const auto& [column, field] : binder.candidateColumns()) {
        if (field->isNumeric() || field->isTemporal()) {
            (field->isNumeric() ? numberColumns : dateColumns).push_back(column);
        }
    }
    for (const auto& extra : scheme.extraColumns) {
        if (hasCovariates) {
            numberColumns.push_back(extra.first);
        }
    }
    for (const ColumnMeaning& meaning : scheme.columns.meanings) {
        if (meaning.dateColumn >= 0) {
            dateColumns.push_back(meaning.dateColumn);
        }
    }
    const int tagColumn = scheme.role("tag");
    // Whether each has held nothing but 0 and 1 so far.
    std::unordered_map<std::string, bool> tags;
    std::vector<char> isBinary(static_cast<std::size_t>(headers.size()), 1);
    const auto mayBeContact = [](std::string_view cell) {
        return cell.empty() ||
               ((cell[0] == '0' || cell[0] == '1') && cell.find_first_not_of(".,0", 1) == std::string_view::npos &&
                (cell.size() == 1 || cell[1] != '0'));
    };
    const int valueColumn = scheme.role("value");
    scheme.layout.forEachRow(progress, [&](const Row& row) {
        for (const int column : numberColumns) {
            const Cell cell = row.cell(column);
            if (char& flag = isBinary[static_cast<std::size_t>(column)]; flag != 0 && !mayBeContact(cell.text)) {
                flag = 0;
            }
            if (!cell.isNumber && !cell.text.empty()) {
                clues.decimals[static_cast<std::size_t>(column)].observe(withoutLessThan(cell.text), row.line);
            }
        }
        for (const int column : dateColumns) {
            clues.dates.observe(row.cell(column).text, row.line);
        }
        if (const std::string_view tag = row.cell(tagColumn).text; !tag.empty()) {
            const auto [known, isNew] = tags.try_emplace(std::string(tag), true);
            known->second = known->second && mayBeContact(row.cell(valueColumn).text);
            if (isNew) {
                checkColumnCount(tags.size(), reading.name, row.line);
                binder.bindTag(scheme, known->first, fromUtf8(row.cell(scheme.role("unit")).text),
                               fromUtf8(row.cell(valueColumn).text));
            }
        }
        return true;
    });
    binder.dropContacts([&](int column, const std::string& tag) {
        return tag.empty()
                   ? isBinary[static_cast<std::size_t>(column)] != 0 && !scheme.layout.samplesOf(column).isEmpty()
                   : tags.at(tag);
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
    const Problem place{cells.doubtfulLine, signal.binding.column,
                        fill(Text::tr("in “%1” it is unclear whether the mark separates decimals or thousands"),
                             shortened(fromUtf8(cells.doubtfulCell)))};
    throw Doubt(Doubt::Topic::Decimal, place.sentence(reading.name),
                Text::tr("Say which with --decimal point or --decimal comma."),
                choiceAnswers("decimal", decimalMarkChoices()));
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
    auto answers = choiceAnswers("date-order", dateOrderChoices());
    answers.resize(!orders.empty() && orders.back() == DateOrder::YearFirst ? 3 : 2);
    const QString option = Text::tr("Say which with --date-order dmy or --date-order mdy.");
    if (stated && (stated != DateOrder::UnixTime || dates.doubtfulLine == 0)) {
        reading.dateOrder = stated;
    } else if (orders.empty()) {
        throw Doubt(
            Doubt::Topic::DateOrder,
            fill(Text::tr("%1 mixes the order of day and month: line %2 has the day first, and line %3 the month."),
                 reading.name, dates.ruledOutAt[1], dates.ruledOutAt[0]),
            option, answers);
    } else if (orders.size() > 1 && dates.doubtfulLine != 0) {
        const QString cause = orders.back() == DateOrder::YearFirst
                                  ? Text::tr("day, month and year cannot be told apart in “%1” or in any other row")
                                  : Text::tr("day and month cannot be told apart in “%1” or in any other row");
        const Problem place{dates.doubtfulLine, scheme.header(scheme.role("time")),
                            fill(cause, fromUtf8(dates.doubtfulCell))};
        throw Doubt(Doubt::Topic::DateOrder, place.sentence(reading.name),
                    orders.back() == DateOrder::YearFirst ? Text::tr("Say which with --date-order dmy, mdy or ymd.")
                                                          : option,
                    answers);
    } else if (orders.size() < dates.ruledOutAt.size()) {
        reading.dateOrder = orders.front();
    }
    scheme.calendar.order = reading.dateOrder.value_or(DateOrder::DayFirst);
}

BareDigits settleBareDigits(const Scheme& scheme, const DateClues& dates, std::optional<DateOrder> stated,
                            const Reading& reading) {
    static const QRegularExpression namesUnix("unix|epoch", QRegularExpression::CaseInsensitiveOption);
    const QString header = scheme.header(scheme.role("time"));
    const BareDigits likelier = dates.bareDigits();
    if (stated == DateOrder::UnixTime || (!stated && header.contains(namesUnix))) {
        return BareDigits::UnixTime;
    }
    // A few Unix times may all pass for dates, but a date's digits seldom make a whole minute.
    const bool mayBeUnix = dates.latestWholeMinute && scheme.zone.wallClock(*dates.latestWholeMinute).date().year() <=
                                                          scheme.calendar.latestYear - yearsPlannedAhead + 1;
    if (likelier == BareDigits::Date && mayBeUnix && stated != DateOrder::YearFirst) {
        auto answers = choiceAnswers("date-order", dateOrderChoices());
        answers.erase(answers.begin(), answers.begin() + static_cast<int>(DateOrder::YearFirst));
        throw Doubt(Doubt::Topic::DateOrder,
                    fill(Text::tr("The times of %1 could be Unix time, or the digits of year, month, day and hour."),
                         reading.name),
                    Text::tr("Say which with --date-order unix or --date-order ymd."), answers);
    }
    return likelier;
}

/// The commonest step between one time and the next.
Duration usualInterval(const Scheme& scheme, const Reading& reading, Progress& progress, bool mustBeRegular) {
    std::map<Duration, qint64> counts;
    std::optional<LocalTime> previous;
    std::string joined;
    const int timeColumn = scheme.role("time");
    const int dateColumn = scheme.role("date");
    scheme.layout.forEachRow(progress, [&](const Row& row) {
        const auto text = splitTime(timeTextOf(row, timeColumn, dateColumn, joined), scheme.calendar.digits);
        const auto time = text ? wallClockOf(*text, scheme.calendar) : std::nullopt;
        if (time && previous && time != previous) {
            ++counts[std::chrono::abs(*time - *previous)];
        }
        previous = time ? time : previous;
        return counts.size() < 10'000;
    });
    const auto commonest = std::ranges::max_element(counts, {}, [](const auto& count) { return count.second; });
    if (commonest == counts.end()) {
        throw Refusal(fill(Text::tr("%1 has one time only, so its interval has no length."), reading.name));
    }
    // A gap, or a jump back to the next asset's first row, comes once or twice. Another interval comes again and again.
    for (const auto& [step, count] : counts) {
        if (mustBeRegular && step != commonest->first &&
            (count > std::max<qint64>(2, commonest->second / 20) ||
             counts.size() > static_cast<std::size_t>(commonest->second) + 1)) {
            throw Refusal(
                fill(Text::tr("%1 gives energy over intervals of both %2 and %3. Import each part by itself."),
                     reading.name, showSpan(commonest->first), showSpan(step)));
        }
    }
    return commonest->first;
}

/// A time with its own offset, or a date alone, needs no zone from the titles.
bool hasBareClock(const Scheme& scheme) {
    const auto first =
        splitTime(scheme.layout.samplesOf(scheme.role("time")).value(0).toStdString(), scheme.calendar.digits);
    return scheme.role("date") >= 0 || !first || (first->clock && !first->utcOffset);
}

QString winterTimeOf(const Zone& zone, int year) {
    const auto offsetIn = [&](int month) {
        const Instant time = zone.fromWallClock(QDate(year, month, 1));
        return std::chrono::duration<double>(zone.toLocal(time).time_since_epoch() - time.time_since_epoch()).count();
    };
    return zoneOfOffset(std::min(offsetIn(1), offsetIn(7)));
}

/// A meter's register only ever rises, and is no energy of one interval.
bool isRegister(const Layout& layout, const Signal& signal) {
    std::vector<double> values;
    for (const QString& cell : layout.samplesOf(signal.column)) {
        values.push_back(readNumber(cell.toStdString(), signal.form.mark).value_or(0));
    }
    return values.size() >= 3 && std::ranges::is_sorted(values) && values.back() > values.front() &&
           (values.size() >= 48 || values.back() - values.front() < 0.02 * values.front());
}

void turnEnergyIntoPower(Scheme& scheme, Reading& reading, Progress& progress) {
    std::optional<Duration> interval;
    for (Signal& signal : scheme.bound) {
        if (!conversionTo(*signal.field, signal.binding.unit).value_or(Conversion()).isOverInterval ||
            !channelNamed(signal.field->key)) {
            continue;
        }
        if (signal.unitInferred && isRegister(scheme.layout, signal)) {
            throw Doubt(Doubt::Topic::Columns,
                        {{fill(Text::tr("%1: column “%2” only rises, like a meter's register. Only the energy of each "
                                        "interval can be read."),
                               reading.name, signal.binding.column),
                          {leaveOutAnswer(signal.binding.column),
                           mapAnswer(Text::tr("it is the energy of each interval"),
                                     signal.binding.field + ':' + signal.binding.unit, signal.binding.column)}}});
        }
        interval = interval ? interval : usualInterval(scheme, reading, progress, true);
        signal.form.intervalH = Hours(*interval).count();
    }
    if (interval) {
        reading.notes.push_back(
            {"energy_as_power",
             fill(Text::tr("Energy was turned into the mean power over intervals of %1."), showSpan(*interval))});
    }
}

} // namespace

std::string_view timeTextOf(const Row& row, int timeColumn, int dateColumn, std::string& joined) {
    const std::string_view time = row.cell(timeColumn).text;
    const std::string_view date = row.cell(dateColumn).text;
    if (date.empty() || time.empty()) {
        // A row without its clock is no sample at midnight.
        return time;
    }
    const auto alone = time.size() > 7 ? splitTime(time) : std::nullopt;
    if (alone && alone->clock) {
        return time;
    }
    joined.assign(withoutMidnight(date)).append(" ").append(clockText(time));
    return joined;
}

void surveyRows(Scheme& scheme, Binder& binder, const ReadOptions& options, Reading& reading, Progress& progress) {
    const Clues clues = gather(scheme, binder, reading, progress);
    binder.finish(scheme);
    scheme.calendar.digits = settleBareDigits(scheme, clues.dates, options.dateOrder, reading);

    QString heading;
    for (const int column : {scheme.role("date"), scheme.role("time")}) {
        heading += scheme.header(column) + ' ' + scheme.layout.units.value(column) + ' ';
    }
    for (const Signal& signal : scheme.bound) {
        heading += signal.field->key == key::start
                       ? QString(scheme.header(signal.column) + ' ' + scheme.header(signal.clockColumn))
                             .remove("start", Qt::CaseInsensitive)
                       : QString();
    }
    TimeHints hints = timeHintsIn(heading);
    if (hints.zone.isEmpty() && hints.unclearZone.isEmpty() && !heading.trimmed().isEmpty() && hasBareClock(scheme)) {
        hints.zone = scheme.layout.titleHints.zone;
        hints.unclearZone = scheme.layout.titleHints.unclearZone;
        hints.isStandardTime = hints.isStandardTime || scheme.layout.titleHints.isStandardTime;
    }
    hints.zone = hints.isStandardTime ? winterTimeOf(scheme.zone, scheme.calendar.latestYear) : hints.zone;
    if (options.zone.isEmpty() && !hints.unclearZone.isEmpty()) {
        throw Doubt(Doubt::Topic::TimeZone,
                    fill(Text::tr("%1 gives its times in %2, which may or may not include summer time."), reading.name,
                         hints.unclearZone),
                    Text::tr("Name the zone with --timezone, such as Europe/Bucharest or UTC+02:00."),
                    {{scheme.zone.name(), {{"timezone", scheme.zone.name()}}}});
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
    Progress withinSurvey(progress, 1, 1);
    turnEnergyIntoPower(scheme, reading, withinSurvey);
    if (options.stampsStart.value_or(hints.stampsStart)) {
        scheme.shift = usualInterval(scheme, reading, withinSurvey, false);
        reading.notes.push_back(
            {"stamps_start",
             fill(Text::tr(
                      "Each time stamp marks the start of its interval, and was moved forward by %1 to mark the end."),
                  showSpan(scheme.shift))});
    }
}

} // namespace remanence::intake
