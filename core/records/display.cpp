#include "core/records/display.h"

#include "core/base/language.h"
#include "core/engines/ageing/life_account.h"
#include "core/records/reason.h"

#include <array>
#include <charconv>
#include <cmath>

namespace remanence {
namespace {

constexpr QChar noBreakSpace(0xA0);

QString localNumber(double value, char form, int precision) {
    const QString text = (InEnglish::holds() ? QLocale(QLocale::English) : QLocale()).toString(value, form, precision);
    return value < 0 ? leftToRight(text) : text;
}

QString withUnit(const QString& shown, const QString& unit) {
    return shown.isEmpty() || unit.isEmpty() ? shown : leftToRight(shown + noBreakSpace + shownUnit(unit));
}

QString showText(const Field& field, const QString& text, const Zone& zone) {
    if (field.type == FieldType::Reason) {
        return Reason::decode(text).sentence(zone);
    }
    const auto choice = std::ranges::find(field.choices, text, &Choice::key);
    return choice == field.choices.end() ? text : choice->label;
}

} // namespace

QString showNumber(double value, int decimals) {
    const double size = std::abs(value);
    if (size >= 1e15 || (decimals < 0 && size > 0 && size < 1e-6)) {
        return localNumber(value, 'g', 3);
    }
    if (decimals < 0) {
        decimals = size == 0 ? 0 : std::max(0, 3 - static_cast<int>(std::floor(std::log10(size))));
        while (decimals > 0 && std::llround(value * std::pow(10, decimals)) % 10 == 0) {
            --decimals;
        }
    }
    const bool roundsToZero = size * std::pow(10, decimals) < 0.5;
    return localNumber(roundsToZero ? 0.0 : value, 'f', decimals);
}

double roundedToDigits(double value, int digits) {
    return QString::number(value, 'g', digits).toDouble();
}

QString showQuantity(double value, const QString& unit, int decimals) {
    return withUnit(showNumber(value, decimals), unit);
}

QString showShare(double share) {
    const double percent = 100 * share;
    if (percent > 0 && percent < 0.05) {
        return withUnit('<' + showNumber(0.1, 1), "%");
    }
    const bool wholeWouldMislead = percent > 99 && percent < 100;
    return showQuantity(percent, "%", (percent > 0 && percent < 9.95) || wholeWouldMislead ? 1 : 0);
}

QString showLife(Years life) {
    if (life >= ageing::longestShownLife) {
        return fill(Text::tr("over %1 years"), showNumber(ageing::longestShownLife.count()));
    }
    return showQuantity(life.count(), Text::tr("years"), life < Years{10} ? 1 : 0);
}

QString showSpan(Hours span) {
    if (span < Hours{1}) {
        return showQuantity(Minutes(span).count(), Text::tr("min"), 0);
    }
    if (span < Hours{72}) {
        return showQuantity(std::round(span.count() * 10) / 10, Text::tr("h"));
    }
    return span < Years{2} ? showQuantity(Days(span).count(), Text::tr("days"), 0)
                           : showQuantity(Years(span).count(), Text::tr("years"), 1);
}

QString showWallClock(Instant time, const Zone& zone, const QString& format) {
    QString text = languageLocale().toString(zone.wallClock(time), format);
    for (QChar& letter : text) {
        letter = letter.isDigit() ? QChar(u'0' + letter.digitValue()) : letter;
    }
    return text;
}

QString showDate(Instant time, const Zone& zone) {
    return showWallClock(time, zone, Text::tr("d MMM yyyy"));
}

QString showTime(Instant time, const Zone& zone) {
    return showWallClock(time, zone, Text::tr("d MMM yyyy HH:mm"));
}

QString showDateRange(std::optional<Instant> earliest, std::optional<Instant> latest, const Zone& zone) {
    if (!earliest) {
        return {};
    }
    const QString format = Text::tr("MMM yyyy");
    const QString first = showWallClock(*earliest, zone, format);
    const QString last = latest ? showWallClock(*latest, zone, format) : showLife(ageing::longestShownLife);
    return first == last ? first : fill(Text::tr("%1 to %2"), first, last);
}

QString showValue(const Field& field, const Value& value, const Zone& zone) {
    if (const auto time = valueAs<Instant>(value)) {
        return field.type == FieldType::Date ? showDate(*time, zone) : showTime(*time, zone);
    }
    if (const auto text = valueAs<QString>(value)) {
        return showText(field, *text, zone);
    }
    const auto number = valueAs<double>(value);
    if (!number || !std::isfinite(*number)) {
        return {};
    }
    switch (field.type) {
    case FieldType::Share: return showShare(*number);
    case FieldType::Life: return showLife(Years{*number});
    case FieldType::Flag: return *number != 0 ? Text::tr("Yes") : Text::tr("No");
    default:
        return field.groupsThousands ? showNumber(field.isRough ? roundedToDigits(*number, 3) : *number, field.decimals)
                                     : exactNumber(*number);
    }
}

QString showValueWithUnit(const Field& field, const Value& value, const Zone& zone) {
    return withUnit(showValue(field, value, zone), field.unit);
}

QString exactNumber(double value) {
    std::array<char, 64> digits{};
    const double size = std::abs(value);
    const auto format =
        size == 0 || (size >= 1e-6 && size < 1e16) ? std::chars_format::fixed : std::chars_format::scientific;
    const auto written = std::to_chars(digits.data(), digits.data() + digits.size(), value, format);
    return QString::fromLatin1(digits.data(), written.ptr - digits.data());
}

QString machineText(const Field& field, const Value& value, const Zone& zone) {
    if (const auto time = valueAs<Instant>(value)) {
        return isoText(*time);
    }
    if (const auto number = valueAs<double>(value)) {
        return std::isfinite(*number) ? exactNumber(*number) : QString();
    }
    const QString text = valueAs<QString>(value).value_or(QString());
    return field.type == FieldType::Reason && !text.isEmpty() ? Reason::decode(text).englishSentence(zone) : text;
}

} // namespace remanence
