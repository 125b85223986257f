#pragma once

#include "core/base/zone.h"

#include <array>
#include <string_view>

namespace remanence::intake {

enum class DateOrder { DayFirst, MonthFirst, YearFirst, UnixTime };

/// A cell's time, taken apart as far as one cell allows.
struct TimeText {
    enum class Form {
        /// `parts` holds year, month and day.
        Settled,
        /// `parts` holds three numbers in the cell's order, which only the whole column can settle.
        Unordered,
        Serial,
        YearAlone,
    };

    Form form = Form::Settled;
    std::array<int, 3> parts{};
    /// 24-03-14 may start with its year; nobody writes 24.03.14 or 24/03/14 so without saying it.
    bool mayStartWithYear = false;
    double serial = 0;
    std::optional<Duration> clock;
    std::optional<Duration> utcOffset;
};

/// What a long row of digits stands for. 1403022514 is 25 Ordibehesht 1403 at 14:00, and also a Unix time in 2014.
enum class BareDigits { DateWherePossible, Date, UnixTime };

std::optional<TimeText> splitTime(std::string_view cell, BareDigits digits = BareDigits::DateWherePossible);

/// A date or a time, in a form that no plain measurement has.
bool isPlainlyTime(const QString& cell);
/// A spreadsheet's date has this clock though it means none.
std::string_view withoutMidnight(std::string_view date);

/// A time of day in a column of its own, as text that `splitTime` takes after a date. Hours alone and a
/// spreadsheet's fraction of a day are spelt out.
std::string clockText(std::string_view cell);

struct Calendar {
    DateOrder order = DateOrder::DayFirst;
    bool serialsFrom1904 = false;
    /// A year of two digits is the latest one with those digits up to this.
    int latestYear = 2069;
    BareDigits digits = BareDigits::DateWherePossible;
};

/// Empty where there is no such day. Years from 1300 to 1499 are Solar Hijri.
std::optional<LocalTime> wallClockOf(const TimeText& text, const Calendar& calendar);

LocalTime fromSerialDate(double serial, bool from1904);

/// What the cells of a file show about the order of day and month, and about bare digits.
struct DateClues {
    /// By `DateOrder`: the first line that rules it out, or zero.
    std::array<long long, 3> ruledOutAt{};
    /// The first cell whose readings differ.
    std::string doubtfulCell;
    long long doubtfulLine = 0;
    /// The cells of bare digits that can be dates, and those that cannot.
    long long bareDates = 0;
    long long bareNumbers = 0;
    /// While all of them would be whole minutes in Unix seconds: the latest of those.
    std::optional<Instant> latestWholeMinute;

    void observe(std::string_view cell, long long line);
    [[nodiscard]] std::vector<DateOrder> possibleOrders() const;

    [[nodiscard]] BareDigits bareDigits() const;

private:
    void observeDigits(std::string_view cell);
};

} // namespace remanence::intake
