#include "core/records/reason.h"

#include "core/base/language.h"
#include "core/records/diagnostic_fields.h"
#include "core/records/display.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace remanence {
namespace {

/// Translated when they are used, since an export needs their English.
using Patterns = std::map<QString, const char*>;

Patterns patternsOfAnAsset() {
    return {
        {"wear_out", QT_TRANSLATE_NOOP("Text", "{used_share} of its insulation life is used")},
        {"low_dp", QT_TRANSLATE_NOOP("Text", "Its paper is down to a DP of {dp}, with {used_share} of its life used")},
        {"wet_paper", QT_TRANSLATE_NOOP("Text", "Its paper held {moisture_share} of moisture on {date}")},
        {"cooling_fault",
         QT_TRANSLATE_NOOP("Text", "Its oil has run {excess} K hotter than its calibrated model since {date}")},
        {"not_assessed", QT_TRANSLATE_NOOP("Text", "It has not been assessed yet")},
        {"not_commissioned", QT_TRANSLATE_NOOP("Text", "It is not yet in service")},
        {"retired", QT_TRANSLATE_NOOP("Text", "It was retired on {date}")},
        {"no_hot_spot",
         QT_TRANSLATE_NOOP("Text", "Its hot-spot is to be taken as measured, but it has no such record")},
        {"no_top_oil", QT_TRANSLATE_NOOP("Text", "Its top-oil is to be taken as measured, but it has no such record")},
        {"random_failures",
         QT_TRANSLATE_NOOP("Text", "Its rate of random failures gives a {year_share} chance of failure in a year")},
        {"old_age",
         QT_TRANSLATE_NOOP("Text", "At {age} years, age alone gives a {year_share} chance of failure in a year")},
        {"hot_spot_over_limit",
         QT_TRANSLATE_NOOP("Text", "The hot-spot reached {peak_c} on {date}, above the limit of {limit_c}")},
        {"top_oil_over_limit",
         QT_TRANSLATE_NOOP("Text", "The top-oil reached {peak_c} on {date}, above the limit of {limit_c}")},
        {"load_over_limit",
         QT_TRANSLATE_NOOP("Text", "The load reached {peak_pu} on {date}, above the limit of {limit_pu}")},
        {"no_load", QT_TRANSLATE_NOOP("Text", "It has no load record")},
        {"no_rating", QT_TRANSLATE_NOOP("Text", "Its load cannot be used without the rated power")},
        {"no_rated_current",
         QT_TRANSLATE_NOOP("Text", "Its current cannot be used without the rated current, or rated power and voltage")},
        {"impossible_load",
         QT_TRANSLATE_NOOP("Text", "Its load is impossible for its rating; one of the two is in the wrong unit")},
        {"short_record", QT_TRANSLATE_NOOP("Text", "Its record covers {covered_h}, and a band needs {needed_h}")},
        {"no_history", QT_TRANSLATE_NOOP("Text", "Its earlier ageing is unknown without a commissioning date")},
        {"stale_record", QT_TRANSLATE_NOOP("Text", "Its load record ends on {date}")},
        {"damaged_series", QT_TRANSLATE_NOOP("Text", "Part of its record is damaged")},
        {"estimated_load", QT_TRANSLATE_NOOP("Text", "Its load is not metered, but estimated from the network")},
        {"renewed", QT_TRANSLATE_NOOP("Text", "It was replaced on {date}, and nothing has been measured since")},
        {"mechanism_used", QT_TRANSLATE_NOOP("Text", "{used_share} of its mechanism's reserve is used")},
        {"chamber_used", QT_TRANSLATE_NOOP("Text", "{used_share} of its chamber's reserve is used")},
        {"above_curve", QT_TRANSLATE_NOOP("Text", "It interrupted {current} kA on {date}, which is above its curve")},
        {"long_since_overhaul", QT_TRANSLATE_NOOP("Text", "It has gone {since_h} without a full overhaul")},
        {"worn_contacts",
         QT_TRANSLATE_NOOP("Text", "Its contacts measured {resistance} µΩ on {date}, against a limit of {limit} µΩ")},
        {"hazard_ratio",
         QT_TRANSLATE_NOOP("Text", "Its tan δ is {reading_pct}, and its hazard {ratio_times} times a sound unit's")},
        {"high_tan_delta",
         QT_TRANSLATE_NOOP("Text", "Its tan δ was {reading_pct} on {date}, above the limit of {limit_pct}")},
        {"doubled_tan_delta",
         QT_TRANSLATE_NOOP("Text", "Its tan δ was {reading_pct} on {date}, over twice its first reading")},
        {"capacitance_changed",
         QT_TRANSLATE_NOOP("Text",
                           "Its capacitance had changed by {change_share} on {date}, which means shorted layers")},
        {"gas_normal", QT_TRANSLATE_NOOP("Text", "Its gases were normal on {date}")},
        {"gas_level",
         QT_TRANSLATE_NOOP("Text",
                           "Its {quantity} was {level_reading} on {date}, above the limit of {limit_reading}{fault}")},
        {"gas_rate",
         QT_TRANSLATE_NOOP(
             "Text", "Its {quantity} is rising by {level_reading} a year, above the limit of {limit_reading}{fault}")},
        {"gas_jump",
         QT_TRANSLATE_NOOP("Text",
                           "Its {quantity} jumped by {level_reading} on {date}, which a second sample must confirm")},
        {"gas_baseline",
         QT_TRANSLATE_NOOP("Text", "Its gases have not been sampled since their new baseline of {date}")},
        {"no_gas", QT_TRANSLATE_NOOP("Text", "It has no gas sample")},
        {"old_gas", QT_TRANSLATE_NOOP("Text", "Its last gas sample is of {date}")},
        {"deformation",
         QT_TRANSLATE_NOOP("Text", "Its sweep of {date} deviates from the first by {deviation_db}: {deformation}")},
        {"trend",
         QT_TRANSLATE_NOOP(
             "Text", "Its {quantity} is {level_reading}, with a 10 % chance of reaching {limit_reading} by {date}")},
        {"no_log", QT_TRANSLATE_NOOP("Text", "It has no log of operations")},
        {"no_reserves",
         QT_TRANSLATE_NOOP("Text", "Its reserve of operations or its interruption curve is not entered")},
        {"no_age", QT_TRANSLATE_NOOP("Text", "Its age is unknown without a commissioning date")},
        {"no_tan_delta", QT_TRANSLATE_NOOP("Text", "It has no reading of tan δ")},
        {"old_tan_delta", QT_TRANSLATE_NOOP("Text", "Its last reading of tan δ is of {date}")},
    };
}

Patterns patternsOfTheFleet() {
    return {
        // Of a group of assets.
        {"import_load", QT_TRANSLATE_NOOP("Text", "No usable load record: {assets}")},
        {"complete_nameplate",
         QT_TRANSLATE_NOOP("Text", "Rating, reserve or commissioning date missing or at odds with the load: {assets}")},
        {"import_tests",
         QT_TRANSLATE_NOOP("Text", "No breaker log, or no recent gas sample or reading of tan δ: {assets}")},
        {"update_load", QT_TRANSLATE_NOOP("Text", "No load for over a year: {assets}")},
        {"mend_series", QT_TRANSLATE_NOOP("Text", "Damaged blocks of samples are left out: {assets}")},
        {"old_assets", QT_TRANSLATE_NOOP("Text", "Age alone, by illustrative curves, calls for a review of {assets}")},
        // Of a change.
        {"imported", QT_TRANSLATE_NOOP("Text", "Imported {kind} from {files}")},
        {"added", QT_TRANSLATE_NOOP("Text", "Added {record} to {kind}")},
        {"edited", QT_TRANSLATE_NOOP("Text", "Edited {record} in {kind}")},
        {"removed", QT_TRANSLATE_NOOP("Text", "Removed {record} from {kind}")},
        {"replaced", QT_TRANSLATE_NOOP("Text", "Replaced {old} by {new}")},
        {"adopted", QT_TRANSLATE_NOOP("Text", "Adopted a fit for {assets}")},
        {"adopted_by_fleet", QT_TRANSLATE_NOOP("Text", "Adopted a fit for the fleet")},
        {"settings", QT_TRANSLATE_NOOP("Text", "Changed the settings {keys}")},
        {"decided", QT_TRANSLATE_NOOP("Text", "Decided on the recommendations {ids}")},
        {"frozen", QT_TRANSLATE_NOOP("Text", "Froze the plan {plan}")},
        {"assessed", QT_TRANSLATE_NOOP("Text", "Assessed the fleet as of {date}")},
        {"undone", QT_TRANSLATE_NOOP("Text", "Took back change {change}")},
    };
}

const Patterns& patterns() {
    static const Patterns byCode = [] {
        Patterns all = patternsOfAnAsset();
        all.merge(patternsOfTheFleet());
        return all;
    }();
    return byCode;
}

QString inPresentLanguage(const QString& label) {
    return InEnglish::holds() ? englishOf(label).value(0, label) : label;
}

QString showArgument(const QString& name, const Record& arguments, const Zone& zone) {
    const Value& value = arguments[name];
    if (const Field* quantity = findField(trendQuantities(), arguments.text("quantity"));
        quantity != nullptr && (name == "quantity" || name.endsWith("_reading"))) {
        return name == "quantity"
                   ? lowerFirst(inPresentLanguage(quantity->label))
                   : showQuantity(roundedToDigits(arguments.number(name).value_or(0), 3), quantity->unit);
    }
    if (name == "fault" && isKnown(value)) {
        return fill(Text::tr("; the gases point to %1"),
                    inPresentLanguage(showValue(Field::choice({}, {}, faultChoices()), value, zone)));
    }
    if (name == "deformation") {
        return isKnown(value)
                   ? lowerFirst(inPresentLanguage(showValue(Field::choice({}, {}, deformationChoices()), value, zone)))
                   : Text::tr("too far");
    }
    if (const auto time = valueAs<Instant>(value)) {
        return showDate(*time, zone);
    }
    const auto number = valueAs<double>(value);
    if (!number) {
        return valueAs<QString>(value).value_or(QString());
    }
    if (name.endsWith("_c")) {
        return showQuantity(std::round(*number * 10) / 10, "°C");
    }
    if (name.endsWith("_db")) {
        return showQuantity(*number, "dB", 1);
    }
    if (name.endsWith("_pu")) {
        return showQuantity(*number, "pu", 2);
    }
    if (name.endsWith("_pct") || name.endsWith("_times")) {
        return name.endsWith("_pct") ? showQuantity(*number, "%", 2) : showNumber(*number, *number < 100 ? 1 : 0);
    }
    if (name.endsWith("_share")) {
        return showShare(*number);
    }
    return name.endsWith("_h") ? showSpan(Hours{*number}) : showNumber(*number, 0);
}

} // namespace

QString Reason::sentence(const Zone& zone) const {
    const auto found = patterns().find(code);
    if (found == patterns().end()) {
        return code;
    }
    static const QRegularExpression placeholder(R"(\{(\w+)\})");
    const QString pattern = Text::tr(found->second);
    QString text;
    qsizetype copied = 0;
    for (const auto& match : placeholder.globalMatch(pattern)) {
        text += pattern.mid(copied, match.capturedStart() - copied);
        text += showArgument(match.captured(1), arguments, zone);
        copied = match.capturedEnd();
    }
    text += pattern.mid(copied);
    // A translation may put the quantity first.
    if (pattern.startsWith("{quantity}")) {
        text = upperFirst(text);
    }
    return arguments.flag("estimated") ? fill(Text::tr("%1 (by estimated load)"), text) : text;
}

QString Reason::englishSentence(const Zone& zone) const {
    // These keep their labels, and must get them in the user's language.
    std::ignore = std::tie(trendQuantities(), faultChoices(), deformationChoices());
    const InEnglish english;
    return sentence(zone);
}

QString Reason::encode() const {
    QJsonObject json{{"code", code}};
    for (const auto& [name, value] : arguments) {
        if (const auto time = valueAs<Instant>(value)) {
            json[name] = QJsonObject{{"time", isoText(*time)}};
        } else if (const auto number = valueAs<double>(value)) {
            json[name] = *number;
        } else {
            json[name] = std::get<QString>(value);
        }
    }
    return QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact));
}

Reason Reason::decode(const QString& json) {
    QJsonObject object = QJsonDocument::fromJson(json.toUtf8()).object();
    Reason reason{object.take("code").toString(), {}};
    for (auto entry = object.constBegin(); entry != object.constEnd(); ++entry) {
        const QJsonValue value = entry.value();
        if (value.isObject()) {
            reason.arguments.set(entry.key(), valueOf(fromIsoText(value["time"].toString())));
        } else {
            reason.arguments.set(entry.key(), value.isDouble() ? Value(value.toDouble()) : Value(value.toString()));
        }
    }
    return reason;
}

} // namespace remanence
