#include "core/intake/cells/cells.h"

#include "core/base/language.h"
#include "core/intake/cells/choice_words.h"
#include "core/intake/cells/detection_limit.h"
#include "core/records/display.h"
#include "core/records/keys.h"

#include <QRegularExpression>

namespace remanence::intake {
namespace {

QString quoted(std::string_view cell) {
    return shortened(fromUtf8(cell.substr(0, 400)));
}

std::optional<double> readFlag(std::string_view cell) {
    if (cell == "1" || cell == "0") {
        return cell == "1" ? 1 : 0;
    }
    static const QStringList yes =
        normalised("1 true yes y x on closed corrosive potentiallycorrosive da adevarat так істина да истина بله")
            .split(' ');
    static const QStringList no =
        normalised("0 false no n off open noncorrosive notcorrosive nu fals ні хибність нет ложь خیر").split(' ');
    const QString word = normalised(fromUtf8(cell)).remove(' ');
    const auto number = readNumber(cell, DecimalMark::Either);
    if (number ? *number == 1 : yes.contains(word)) {
        return 1;
    }
    if (number ? *number == 0 : no.contains(word)) {
        return 0;
    }
    if (number ? isSentinel(*number, true) : isMissingMarker(cell)) {
        return std::nullopt;
    }
    throw BadCell{fill(Text::tr("“%1” is neither yes (1) nor no (0)"), quoted(cell))};
}

/// The words of life data: failed, or censored, which is also called suspended.
std::optional<double> readFate(std::string_view cell) {
    const QString word = normalised(fromUtf8(cell));
    if (QStringList{"f", "fail", "failed", "failure"}.contains(word)) {
        return 1;
    }
    return QStringList{"c", "s", "censored", "suspended", "suspension", "survived", "in service"}.contains(word)
               ? std::optional(0.0)
               : std::nullopt;
}

/// An American tap changer counts its steps as lowered and raised from neutral: 16L, N, 16R.
std::optional<double> readTapStep(std::string_view cell) {
    if (cell == "N") {
        return 0;
    }
    if (!cell.ends_with('L') && !cell.ends_with('R')) {
        return std::nullopt;
    }
    const auto steps = readPlainNumber(trimmed(cell.substr(0, cell.size() - 1)));
    if (!steps || *steps < 1 || *steps > 32) {
        return std::nullopt;
    }
    return cell.ends_with('L') ? -*steps : *steps;
}

BadCell outOfRange(const Field& field, double value) {
    QString cause = fill(Text::tr("%1 is impossible; it must lie between %2 and %3"), showQuantity(value, field.unit),
                         showNumber(field.least), showQuantity(field.most, field.unit));
    if (value < 0 && field.least == 0) {
        cause = fill(Text::tr("%1 is impossible, since it is negative"), showQuantity(value, field.unit));
    } else if (field.most < 10 && value > field.most && value <= 100 * field.most && conversionTo(field, "%")) {
        cause = fill(Text::tr("%1 per unit is impossible; per cent is the likely cause"), showNumber(value));
    }
    return {cause, true};
}

Conversion conversionOfCell(const Field& field, const NumberText& text, const NumberForm& form, std::string_view cell) {
    if (text.unit.empty()) {
        if (!form.conversion) {
            throw BadCell{
                fill(Text::tr("“%1” has no unit, while other cells of the column have theirs"), quoted(cell))};
        }
        return *form.conversion;
    }
    static const QRegularExpression currency(R"(^(\p{Sc}|[A-Z]{3}|lei|грн\.?)$)");
    const QString unit = fromUtf8(text.unit);
    if (field.isMoney && currency.match(unit).hasMatch()) {
        return {};
    }
    const auto conversion = conversionTo(field, unit);
    if (!conversion) {
        throw BadCell{isUnit(unit) ? fill(Text::tr("“%1” is not in a unit of %2"), quoted(cell), field.key)
                                   : fill(Text::tr("“%1” is not a number"), quoted(cell))};
    }
    return *conversion;
}

} // namespace

std::optional<double> readQuantity(const Field& field, Cell cell, const NumberForm& form) {
    if (field.type == FieldType::Flag) {
        const auto failed = field.key == "failed" ? readFate(cell.text) : std::nullopt;
        return failed ? failed : readFlag(cell.text);
    }
    if (field.key == key::durationH && form.conversion == Conversion() &&
        cell.text.find(':') != std::string_view::npos) {
        static const QRegularExpression clock(R"(^(\d{1,5}):([0-5]\d)(?::([0-5]\d))?$)");
        if (const auto match = clock.match(fromUtf8(cell.text)); match.hasMatch()) {
            return match.captured(1).toDouble() + match.captured(2).toDouble() / 60 +
                   match.captured(3).toDouble() / 3600;
        }
    }
    // Colour is given as "lighter than" a standard glass.
    if (field.key == key::colour && (cell.text.starts_with('L') || cell.text.starts_with('<'))) {
        cell.text = trimmed(cell.text.substr(1));
    }
    // A tester's range ends somewhere, and a reading beyond it is judged as that figure.
    if ((cell.text.starts_with('>') &&
         (field.hasDetectionLimit || field.key == key::waterPpm || field.key == key::resistanceMohm)) ||
        ((cell.text.starts_with('>') || cell.text.starts_with('<')) &&
         QStringList{key::breakdownKv, key::coreMohm, key::resistivityGohmM}.contains(field.key))) {
        cell.text.remove_prefix(std::min(cell.text.size(), cell.text.find_first_not_of("<>= ")));
    }
    const DecimalMark mark = cell.isNumber ? DecimalMark::Point : form.mark;
    auto number = mark == DecimalMark::Point && form.conversion ? readPlainNumber(cell.text) : std::nullopt;
    Conversion conversion = form.conversion.value_or(Conversion());
    if (!number && field.key == "tap_position") {
        number = readTapStep(cell.text);
    }
    if (!number) {
        const auto text = splitNumber(cell.text);
        number = text ? readNumber(text->digits, mark) : std::nullopt;
        if ((!text || !number || !text->unit.empty()) && isMissingMarker(cell.text)) {
            return std::nullopt;
        }
        if (text && isSentinel(readNumber(text->digits, DecimalMark::Either).value_or(0), false)) {
            return std::nullopt;
        }
        if (!text || !number) {
            const bool otherMark =
                text && (readNumber(text->digits, DecimalMark::Point) || readNumber(text->digits, DecimalMark::Comma));
            throw BadCell{fill(otherMark ? Text::tr("the decimal mark of “%1” is unclear, or unlike the column's")
                                         : Text::tr("“%1” is not a number"),
                               quoted(cell.text))};
        }
        conversion = conversionOfCell(field, *text, form, cell.text);
    }
    if (conversion.isOverInterval) {
        if (form.intervalH == 0) {
            throw BadCell{fill(Text::tr("“%1” is an energy, where a power is needed"), quoted(cell.text))};
        }
        conversion.factor /= form.intervalH;
    }
    const double value = conversion.apply(Conversion{form.scale}.apply(*number));
    const bool impossible = value < field.least || value > field.most;
    if (isSentinel(*number, impossible)) {
        return std::nullopt;
    }
    if (impossible) {
        throw outOfRange(field, value);
    }
    return value;
}

CellTime readTime(const Field& field, std::string_view cell, const Calendar& calendar) {
    const auto text = splitTime(cell, calendar.digits);
    const bool usable = text && (text->form != TimeText::Form::YearAlone || field.type == FieldType::Date);
    const auto wallClock = usable ? wallClockOf(*text, calendar) : std::nullopt;
    if (!text || !wallClock) {
        throw BadCell{cell.empty()
                          ? Text::tr("the time is missing")
                          : fill(Text::tr("“%1” is not a date or a time such as 2024-01-31 13:00"), quoted(cell))};
    }
    CellTime time{*wallClock, std::nullopt, text->clock || text->serial != std::floor(text->serial)};
    if (text->utcOffset) {
        time.instant = Instant(wallClock->time_since_epoch() - *text->utcOffset);
    }
    return time;
}

Zone::Candidates instantsOf(const CellTime& time, const Zone& zone) {
    if (time.instant || !time.hasClock) {
        const Instant only = time.instant ? *time.instant : zone.firstInstant(time.wallClock);
        return {1, only, only};
    }
    const auto candidates = zone.toInstants(time.wallClock);
    if (candidates.count == 0) {
        throw BadCell{fill(Text::tr("the clocks of %1 skip %2; if the file keeps one offset all year, name that with "
                                    "--timezone, such as UTC+02:00"),
                           zone.name(),
                           isoText(Instant(time.wallClock.time_since_epoch())).left(16).replace('T', ' '))};
    }
    return candidates;
}

const Choice* findChoice(const Field& field, const QString& cell) {
    if (const auto exact = std::ranges::find(field.choices, cell, &Choice::key); exact != field.choices.end()) {
        return &*exact;
    }
    const QString wanted = squashed(cell);
    for (const Choice& choice : field.choices) {
        for (const QString& spelling : choice.synonyms.split('|', Qt::SkipEmptyParts) +
                                           QStringList{choice.key, choice.label} + englishOf(choice.label)) {
            if (squashed(spelling) == wanted) {
                return &choice;
            }
        }
    }
    return nullptr;
}

BadCell unknownWord(const Field& field, const QString& cell) {
    return {.cause = fill(Text::tr("“%1” is not one of: %2"), shortened(cell), listedKeys(field.choices)),
            .choices = &field,
            .word = cell};
}

QString readChoice(const Field& field, const QString& cell) {
    if (const Choice* choice = findChoice(field, cell)) {
        return choice->key;
    }
    if (field.open) {
        return cell;
    }
    if (const Choice* choice = choiceOfPhrase(field, cell)) {
        return choice->key;
    }
    throw unknownWord(field, cell);
}

namespace {

Instant readTypedTime(const Field& field, std::string_view text, const Zone& zone) {
    DateClues evidence;
    evidence.observe(text, 1);
    const auto orders = evidence.possibleOrders();
    if (evidence.doubtfulLine != 0 || orders.empty()) {
        throw BadCell{
            fill(Text::tr("day and month cannot be told apart in “%1”; write it like 2024-01-31"), quoted(text))};
    }
    return instantsOf(readTime(field, text, {.order = orders.front(), .latestYear = 2049}), zone).earlier;
}

double readTypedQuantity(const Field& field, std::string_view text) {
    // A typed point is a decimal point; a comma is one too, unless it might group thousands.
    const bool hasComma = text.find(',') != std::string_view::npos;
    const NumberForm form{hasComma ? DecimalMark::Either : DecimalMark::Point};
    const auto number = readDetectionLimit(field, text, form) ? 0 : readQuantity(field, {text}, form);
    if (!number) {
        throw BadCell{fill(Text::tr("“%1” is not a possible value"), quoted(text))};
    }
    return *number;
}

} // namespace

Value readTyped(const Field& field, const QString& text, const Zone& zone) {
    const std::string cell = text.trimmed().toStdString();
    try {
        if (cell.empty()) {
            return {};
        }
        if (field.isTemporal()) {
            return readTypedTime(field, cell, zone);
        }
        if (field.isNumeric() || field.type == FieldType::Flag) {
            return readTypedQuantity(field, cell);
        }
        return field.type == FieldType::Choice ? readChoice(field, text.trimmed()) : text.trimmed();
    } catch (const BadCell& bad) {
        throw Refusal(fill(Text::tr("%1: %2."), field.label, bad.cause));
    }
}

Record readAssignments(const QStringList& assignments, const Fields& fields, const Zone& zone, QStringList* cleared) {
    Record values;
    for (const QString& assignment : assignments) {
        const QString key = assignment.section('=', 0, 0).trimmed();
        const Field* field = findField(fields, key);
        if (field == nullptr) {
            throw Refusal(fill(Text::tr("“%1” is not a setting here. The settings are: %2."), shortened(key),
                               keysOf(fields).join(", ")));
        }
        values.set(key, readTyped(field->labelled(key), assignment.section('=', 1), zone));
        if (!values.has(key) && cleared != nullptr) {
            *cleared << key;
        }
    }
    return values;
}

} // namespace remanence::intake
