#include "core/intake/cells/times.h"

#include "core/intake/cells/numbers.h"
#include "core/intake/cells/time_words.h"

#include <QCalendar>
#include <QDate>
#include <cmath>

namespace remanence::intake {
namespace {

using namespace std::chrono;

constexpr int earliestYear = 1850;
constexpr int lastYear = 2149;

bool isHijriYear(int number) {
    return number >= 1300 && number < 1500;
}

struct Token {
    std::string_view text;
    /// The last punctuation since the token before, or a space.
    char before = ' ';

    [[nodiscard]] bool isNumber() const { return isDigit(text.front()); }

    [[nodiscard]] int number() const { return digitsAt(0, text.size()); }

    [[nodiscard]] int digitsAt(std::size_t start, std::size_t count) const {
        int value = 0;
        for (const char digit : text.substr(start, std::min<std::size_t>(count, 9))) {
            value = value * 10 + (digit - '0');
        }
        return value;
    }
};

std::optional<Duration> clockOf(int hour, int minute, int second, Duration fraction = {}) {
    const Duration clock = hours(hour) + minutes(minute) + seconds(second) + fraction;
    return minute < 60 && second <= 60 && clock <= 24h ? std::optional(clock) : std::nullopt;
}

/// Reads numbers and words from left to right. Whatever is not part of the clock belongs to the date.
class TimeParser {
public:
    explicit TimeParser(std::string_view text) {
        const auto isLetter = [](char byte) { return (byte & 0x80) != 0 || std::isalpha(byte) != 0; };
        char before = ' ';
        for (std::size_t at = 0; at < text.size() && m_sound;) {
            const bool digits = isDigit(text[at]);
            std::size_t end = at;
            while (end < text.size() && (digits ? isDigit(text[end]) : isLetter(text[end]))) {
                ++end;
            }
            if (end == at) {
                before = text[at] == ' ' ? before : text[at];
                ++at;
                continue;
            }
            m_sound = m_count < m_tokens.size();
            if (m_sound) {
                m_tokens.at(m_count++) = {text.substr(at, end - at), std::exchange(before, ' ')};
            }
            at = end;
        }
    }

    std::optional<TimeText> parse() {
        while (m_sound && m_next < m_count) {
            m_sound = peek().isNumber() ? takeNumber() : takeWord();
        }
        return m_sound && settleHalfDay() && settleDate() ? std::optional(m_result) : std::nullopt;
    }

private:
    [[nodiscard]] const Token& peek() const { return m_tokens.at(m_next); }

    const Token& take() { return m_tokens.at(m_next++); }

    [[nodiscard]] bool numberFollows(std::string_view marks, std::size_t ahead = 0) const {
        const std::size_t at = m_next + ahead;
        return at < m_count && m_tokens.at(at).isNumber() &&
               marks.find(m_tokens.at(at).before) != std::string_view::npos;
    }

    [[nodiscard]] bool dateIsComplete() const { return m_dateCount == (m_month == 0 ? 3U : 2U); }

    bool takeNumber() {
        if (m_result.clock && (dateIsComplete() || numberFollows("+") || (m_dateCount > 0 && numberFollows("-"))) &&
            numberFollows("+-")) {
            return takeOffset();
        }
        // A colon may also stand between date and clock, as in 20240514:0600 and 2024-05-14: 07:00.
        const bool endsDate = (m_dateCount == 0 && peek().text.size() == 8) ||
                              (m_dateCount == 2 && peek().before == '-' && m_date[0].text.size() == 4) ||
                              (m_month != 0 && m_dateCount == 1 && peek().text.size() == 4);
        if (!m_result.clock && ((numberFollows(":", 1) && !endsDate) || dateIsComplete())) {
            return takeClock();
        }
        const Token& token = take();
        const std::size_t length = token.text.size();
        if (m_dateCount == 0 && m_month == 0 && length >= 8 && length <= 14 && length % 2 == 0) {
            m_date = {Token{token.text.substr(0, 4)}, Token{token.text.substr(4, 2)}, Token{token.text.substr(6, 2)}};
            m_dateCount = 3;
            return length == 8 || setCompactClock({token.text.substr(8)});
        }
        if (dateIsComplete() || m_dateCount == m_date.size() || length > 4) {
            return false;
        }
        m_date.at(m_dateCount++) = token;
        return true;
    }

    bool setCompactClock(const Token& digits) {
        const std::size_t length = digits.text.size();
        m_result.clock = clockOf(digits.digitsAt(0, 2), digits.digitsAt(std::min<std::size_t>(2, length), 2),
                                 digits.digitsAt(std::min<std::size_t>(4, length), 2));
        return m_result.clock.has_value();
    }

    bool takeClock() {
        const Token& first = take();
        if (first.text.size() > 2) {
            m_offsetExpected = true;
            return (first.text.size() == 4 || first.text.size() == 6) && setCompactClock(first);
        }
        const char mark = numberFollows(".-") && (peek().before == '.' || numberFollows("-", 1)) ? peek().before : ':';
        const int minute = numberFollows({&mark, 1}) ? take().number() : 0;
        int second = 0;
        Duration fraction{};
        if (numberFollows({&mark, 1})) {
            second = take().number();
            m_offsetExpected = true;
            if (numberFollows(".,:")) {
                const Token& digits = take();
                const auto places = static_cast<double>(std::min<std::size_t>(digits.text.size(), 9));
                fraction = round<Duration>(Seconds(digits.number() / std::pow(10, places)));
            }
        }
        m_result.clock = clockOf(first.number(), minute, second, fraction);
        return m_result.clock.has_value();
    }

    bool takeOffset() {
        const Token& first = take();
        const bool compact = first.text.size() == 4;
        const bool withColon = !compact && numberFollows(":");
        const int minute = compact ? first.digitsAt(2, 2) : withColon ? take().number() : 0;
        const Duration size = hours(compact ? first.digitsAt(0, 2) : first.number()) + minutes(minute);
        m_result.utcOffset = first.before == '-' ? -size : size;
        // "01:00-02:00" after a plain date is an interval, and must not pass for a zone.
        return size <= 14h && minute < 60 && (first.before == '+' || !withColon || m_offsetExpected);
    }

    bool takeWord() {
        const TimeWord word = timeWord(take().text);
        switch (word.meaning) {
        case TimeWord::Month: return std::exchange(m_month, word.month) == 0;
        case TimeWord::Morning:
        case TimeWord::Afternoon: m_afternoon = word.meaning == TimeWord::Afternoon; return true;
        case TimeWord::Utc: m_result.utcOffset = m_result.utcOffset.value_or(Duration{}); [[fallthrough]];
        case TimeWord::IsoSeparator: m_offsetExpected = true; return true;
        case TimeWord::Filler: return true;
        case TimeWord::Unknown: break;
        }
        return false;
    }

    bool settleHalfDay() {
        if (!m_afternoon) {
            return true;
        }
        if (!m_result.clock || (*m_result.clock >= 13h && !*m_afternoon)) {
            return false;
        }
        m_result.clock = *m_result.clock % 12h + (*m_afternoon ? 12h : 0h);
        return true;
    }

    bool settleDate() {
        if (!dateIsComplete()) {
            return false;
        }
        const bool yearFirst = m_date[0].text.size() == 4;
        if (m_month != 0) {
            m_result.parts = {m_date.at(yearFirst ? 0 : 1).number(), m_month, m_date.at(yearFirst ? 1 : 0).number()};
            return true;
        }
        m_result.parts = {m_date[0].number(), m_date[1].number(), m_date[2].number()};
        m_result.form = yearFirst ? TimeText::Form::Settled : TimeText::Form::Unordered;
        m_result.mayStartWithYear = m_date[1].before == '-' && m_date[2].text.size() <= 2;
        return m_date[2].text.size() != 3;
    }

    std::array<Token, 16> m_tokens;
    std::size_t m_count = 0;
    std::size_t m_next = 0;
    bool m_sound = true;
    std::array<Token, 3> m_date;
    std::size_t m_dateCount = 0;
    int m_month = 0;
    std::optional<bool> m_afternoon;
    bool m_offsetExpected = false;
    TimeText m_result;
};

/// 2024-03-14T22:00, with or without seconds and Z: the bulk of all rows.
std::optional<TimeText> splitIsoTime(std::string_view cell) {
    const bool utc = cell.ends_with('Z');
    cell.remove_suffix(utc ? 1 : 0);
    constexpr std::string_view pattern = "0000-00-00T00:00:00";
    if (cell.size() != 16 && cell.size() != pattern.size()) {
        return std::nullopt;
    }
    for (std::size_t i = 0; i < cell.size(); ++i) {
        if (pattern[i] == '0' ? !isDigit(cell[i]) : cell[i] != pattern[i] && (i != 10 || cell[i] != ' ')) {
            return std::nullopt;
        }
    }
    const auto pair = [cell](std::size_t at) {
        return at < cell.size() ? (cell[at] - '0') * 10 + (cell[at + 1] - '0') : 0;
    };
    const auto clock = clockOf(pair(11), pair(14), pair(17));
    if (!clock) {
        return std::nullopt;
    }
    return TimeText{.parts = {pair(0) * 100 + pair(2), pair(5), pair(8)},
                    .clock = clock,
                    .utcOffset = utc ? std::optional(Duration{}) : std::nullopt};
}

/// The ranges do not overlap for any date from 1973 to 2100.
std::optional<TimeText> splitNumericTime(double number) {
    if (number == std::floor(number) && number > 0 && number <= lastYear &&
        (number >= earliestYear || isHijriYear(static_cast<int>(number)))) {
        return TimeText{.form = TimeText::Form::YearAlone, .parts = {static_cast<int>(number), 1, 1}};
    }
    if (number >= 10'000 && number < 80'000) {
        return TimeText{.form = TimeText::Form::Serial, .serial = number};
    }
    for (const double perSecond : {1.0, 1e3, 1e6, 1e9}) {
        if (const Seconds sinceEpoch(number / perSecond); sinceEpoch >= 1e8s && sinceEpoch < 4.2e9s) {
            return TimeText{.parts = {1970, 1, 1}, .clock = round<Duration>(sinceEpoch), .utcOffset = Duration{}};
        }
    }
    return std::nullopt;
}

std::optional<local_days> fromSolarHijri(int yearNumber, int monthNumber, int dayNumber) {
    static const QCalendar calendar(QCalendar::System::Jalali);
    const QDate date = calendar.dateFromParts(yearNumber, monthNumber, dayNumber);
    if (!date.isValid()) {
        return std::nullopt;
    }
    return local_days(days(QDate(1970, 1, 1).daysTo(date)));
}

std::optional<local_days> dayOf(int yearNumber, int monthNumber, int dayNumber, int latestYear) {
    if (isHijriYear(yearNumber)) {
        return fromSolarHijri(yearNumber, monthNumber, dayNumber);
    }
    if (yearNumber < 100) {
        yearNumber = latestYear - (latestYear - yearNumber) % 100;
    }
    if (yearNumber < earliestYear || yearNumber > lastYear || monthNumber > 12 || dayNumber > 31) {
        return std::nullopt;
    }
    const year_month_day date = year(yearNumber) / monthNumber / dayNumber;
    return date.ok() ? std::optional(local_days(date)) : std::nullopt;
}

bool isBareDigits(std::string_view cell) {
    return cell.size() >= 8 && std::ranges::all_of(cell, isDigit);
}

} // namespace

std::optional<TimeText> splitTime(std::string_view cell, BareDigits digits) {
    if (digits == BareDigits::UnixTime && isBareDigits(cell)) {
        return splitNumericTime(readPlainNumber(cell).value_or(0));
    }
    if (const auto iso = splitIsoTime(cell)) {
        return iso;
    }
    constexpr std::size_t longestTime = 100;
    std::string text = plainDigits(cell.substr(0, longestTime));
    for (const std::string_view dotted : {"a.m.", "p.m."}) {
        if (const std::size_t at = text.find(dotted); at != std::string::npos) {
            text.erase(at + 1, 1);
        }
    }
    // 20240314 and 2024031422 are dates before they are numbers.
    if (const auto parsed = TimeParser(text).parse();
        parsed && (parsed->form != TimeText::Form::Settled || wallClockOf(*parsed, {}))) {
        return parsed;
    }
    if (digits == BareDigits::Date && isBareDigits(cell)) {
        return std::nullopt;
    }
    std::ranges::replace(text, ',', '.');
    const auto number = readPlainNumber(text);
    return number ? splitNumericTime(*number) : std::nullopt;
}

bool isPlainlyTime(const QString& cell) {
    const std::string text = cell.toStdString();
    const bool isCompactDate = text.size() >= 8 && text.size() <= 14 &&
                               (text.starts_with("19") || text.starts_with("20")) && TimeParser(text).parse();
    const auto time = splitTime(text);
    return time && (isCompactDate || !readNumber(text, DecimalMark::Either)) && time->form != TimeText::Form::Serial &&
           (wallClockOf(*time, {}) || wallClockOf(*time, {DateOrder::MonthFirst}));
}

std::string_view withoutMidnight(std::string_view date) {
    for (const std::string_view midnight : {" 00:00:00", "T00:00:00", " 00:00", " 0:00"}) {
        date.remove_suffix(date.ends_with(midnight) ? midnight.size() : 0);
    }
    return date;
}

std::string clockText(std::string_view cell) {
    // A workbook gives a time as hours if its format lets it reach 24:00.
    if (const auto hours = cell.ends_with(" h") ? readPlainNumber(cell.substr(0, cell.size() - 2)) : std::nullopt) {
        return QString::asprintf("%02ld:%02ld:%02ld", std::lround(*hours * 3600) / 3600,
                                 std::lround(*hours * 3600) / 60 % 60, std::lround(*hours * 3600) % 60)
            .toStdString();
    }
    const bool isFraction = cell.starts_with("0.") || cell.starts_with("0,");
    const auto fraction = isFraction ? readNumber(cell, DecimalMark::Either) : std::nullopt;
    // 0.30 is half past midnight where clocks are written with a point.
    if (!fraction || cell.size() == 4) {
        return std::string(cell);
    }
    const long second = std::lround(*fraction * 86'400);
    return std::to_string(second / 3600) + ':' + std::to_string(second / 60 % 60) + ':' + std::to_string(second % 60);
}

std::optional<LocalTime> wallClockOf(const TimeText& text, const Calendar& calendar) {
    if (text.form == TimeText::Form::Serial) {
        return fromSerialDate(text.serial, calendar.serialsFrom1904);
    }
    auto [yearNumber, monthNumber, dayNumber] = text.parts;
    if (text.form == TimeText::Form::Unordered && calendar.order != DateOrder::YearFirst) {
        std::swap(yearNumber, dayNumber);
        if (calendar.order == DateOrder::MonthFirst) {
            std::swap(monthNumber, dayNumber);
        }
    }
    const auto date = dayOf(yearNumber, monthNumber, dayNumber, calendar.latestYear);
    return date ? std::optional(*date + text.clock.value_or(Duration{})) : std::nullopt;
}

LocalTime fromSerialDate(double serial, bool from1904) {
    // To the second: a serial's last digits are rounding.
    const local_days epoch(from1904 ? 1904y / January / 1 : 1899y / December / 30);
    return epoch + round<seconds>(Days(serial));
}

void DateClues::observe(std::string_view cell, long long line) {
    if (isBareDigits(cell)) {
        observeDigits(cell);
        return;
    }
    const bool startsWithYear = cell.size() > 4 && std::all_of(cell.begin(), cell.begin() + 4, isDigit);
    const auto text = startsWithYear ? std::nullopt : splitTime(cell);
    if (!text || text->form != TimeText::Form::Unordered) {
        return;
    }
    const std::array readings{wallClockOf(*text, {DateOrder::DayFirst}), wallClockOf(*text, {DateOrder::MonthFirst}),
                              text->mayStartWithYear ? wallClockOf(*text, {DateOrder::YearFirst}) : std::nullopt};
    const auto* const first = std::ranges::find_if(readings, [](const auto& reading) { return reading.has_value(); });
    if (first == readings.end()) {
        return;
    }
    for (std::size_t order = 0; order < readings.size(); ++order) {
        if (!readings.at(order) && ruledOutAt.at(order) == 0) {
            ruledOutAt.at(order) = line;
        } else if (readings.at(order) && readings.at(order) != *first && doubtfulLine == 0) {
            doubtfulCell = cell;
            doubtfulLine = line;
        }
    }
}

void DateClues::observeDigits(std::string_view cell) {
    const bool isDate = splitTime(cell, BareDigits::Date).has_value();
    // Such as 00000000, which SAP writes for no date.
    if (!isDate && !splitTime(cell, BareDigits::UnixTime)) {
        return;
    }
    const Instant unixTime(seconds(cell.size() == 10 ? std::llround(readPlainNumber(cell).value_or(1)) : 1));
    const bool allAreMinutes =
        (latestWholeMinute || bareDates + bareNumbers == 0) && unixTime == floor<minutes>(unixTime);
    latestWholeMinute = allAreMinutes ? std::max(latestWholeMinute, std::optional(unixTime)) : std::nullopt;
    ++(isDate ? bareDates : bareNumbers);
}

BareDigits DateClues::bareDigits() const {
    // Only a few Unix times in a hundred can be dates too.
    if (bareNumbers > bareDates) {
        return BareDigits::UnixTime;
    }
    return bareDates > 0 ? BareDigits::Date : BareDigits::DateWherePossible;
}

std::vector<DateOrder> DateClues::possibleOrders() const {
    std::vector<DateOrder> orders;
    for (std::size_t order = 0; order < ruledOutAt.size(); ++order) {
        if (ruledOutAt.at(order) == 0) {
            orders.push_back(static_cast<DateOrder>(order));
        }
    }
    return orders;
}

} // namespace remanence::intake
