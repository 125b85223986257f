#include "core/intake/sources/cell_format.h"

#include "core/intake/cells/times.h"
#include "core/intake/cells/units.h"
#include "core/records/display.h"

#include <QRegularExpression>
#include <cmath>

namespace remanence::intake {
namespace {

using Meaning = CellFormat::Meaning;

constexpr double secondsInDay = 86'400;
constexpr qsizetype longestCode = 255;

/// The part of a code that serves positive numbers.
struct Section {
    /// Without literal text, colours and locales, in lower case.
    QString symbols;
    QString textAfterDigits;
};

Section firstSectionOf(const QString& code) {
    static const QRegularExpression piece(R"re("([^"]*)"?|\\(.)|[_*].|\[(?![hms]+\])[^\]]*\]|(general|[0#?])|(.))re",
                                          QRegularExpression::CaseInsensitiveOption);
    Section section;
    for (const auto& match : piece.globalMatch(code)) {
        const QString symbol = match.captured(4);
        if (symbol == ";") {
            break;
        }
        if (match.capturedLength(3) > 0) {
            section.symbols += '0';
            section.textAfterDigits.clear();
        } else {
            section.symbols += symbol.toLower();
            section.textAfterDigits += match.captured(1) + match.captured(2) + QString(symbol).remove(',');
        }
    }
    return section;
}

CellFormat withUnitOf(const Section& section) {
    static const QRegularExpression scaling("0(,*)[^0]*$");
    const auto digits = scaling.match(section.symbols);
    const QString unit = section.textAfterDigits.trimmed();
    const auto thousands = static_cast<int>(digits.capturedLength(1));
    // After a number of thousands, K is no kelvin.
    if (!digits.hasMatch() || squashed(unit).isEmpty() || !isUnit(unit) || (thousands > 0 && unit.toLower() == "k")) {
        return {};
    }
    return {.unit = unit.toStdString(), .thousands = thousands};
}

OwnedCell quantityCell(double number, const std::string& unit) {
    return {exactNumber(number).toStdString() + ' ' + unit, true};
}

OwnedCell durationCell(double days) {
    // To the millisecond: the last digits of a share of a day are rounding.
    return quantityCell(std::round(days * secondsInDay * 1000) / 3'600'000, "h");
}

OwnedCell timeCell(double serial, bool from1904) {
    if (serial <= 1) {
        const auto seconds = static_cast<int>(std::lround(serial * secondsInDay));
        return {QString::asprintf("%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60).toStdString()};
    }
    const Instant asIfUtc(fromSerialDate(serial, from1904).time_since_epoch());
    return {isoText(asIfUtc).chopped(1).remove("T00:00:00").toStdString()};
}

} // namespace

CellFormat CellFormat::ofCode(const QString& code) {
    static const QRegularExpression elapsed(R"(\[[hms]+\])");
    static const QRegularExpression dateLetters("[dy]|mmm");
    static const QRegularExpression clockLetters("[hs]");
    const Section section = firstSectionOf(code.left(longestCode));
    if (section.symbols.contains(elapsed)) {
        return {Meaning::Duration};
    }
    // Days and hours without a year may be a duration, which the number's size tells.
    if (section.symbols.contains(clockLetters) && !section.symbols.contains('y')) {
        return {Meaning::Clock};
    }
    if (section.symbols.contains(dateLetters)) {
        return {Meaning::Date};
    }
    if (section.symbols.contains('%')) {
        return {Meaning::Percent};
    }
    return withUnitOf(section);
}

CellFormat CellFormat::builtIn(int id) {
    if (id == 9 || id == 10) {
        return {Meaning::Percent};
    }
    if (id == 46) {
        return {Meaning::Duration};
    }
    if ((id >= 18 && id <= 21) || id == 45 || id == 47) {
        return {Meaning::Clock};
    }
    if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
        return {Meaning::Date};
    }
    return {};
}

OwnedCell CellFormat::cellOf(double number, bool datesFrom1904) const {
    // No record is dated in a workbook's first years, and no duration is as long.
    constexpr double longestDurationDays = 3650;
    constexpr double lastSerial = 1e6;
    switch (meaning) {
    case Meaning::Percent: return quantityCell(tidied(100 * number), "%");
    case Meaning::Duration:
    case Meaning::Clock:
        if (std::abs(number) < longestDurationDays && (meaning == Meaning::Duration || number > 1)) {
            return durationCell(number);
        }
        [[fallthrough]];
    case Meaning::Date:
        if (number >= 0 && number < lastSerial) {
            return timeCell(number, datesFrom1904);
        }
        break;
    case Meaning::Number:
        if (!unit.empty()) {
            return quantityCell(Conversion{std::pow(1e-3, thousands)}.apply(number), unit);
        }
        break;
    }
    return {exactNumber(number).toStdString(), true};
}

std::optional<double> serialOfIsoDate(const QString& date) {
    const QDateTime time = QDateTime::fromString(date + (date.contains('T') ? "Z" : "T00:00Z"), Qt::ISODateWithMs);
    if (!time.isValid()) {
        return std::nullopt;
    }
    return static_cast<double>(QDate(1899, 12, 30).daysTo(time.date())) +
           time.time().msecsSinceStartOfDay() / (1000 * secondsInDay);
}

} // namespace remanence::intake
