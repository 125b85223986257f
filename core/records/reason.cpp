#include "core/records/reason.h"

#include "core/records/diagnostic_fields.h"
#include "core/records/display.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace remanence {
namespace {

const std::map<QString, QString>& patterns() {
    static const std::map<QString, QString> byCode{
        // Of an asset.
        {"wear_out", Text::tr("{used_share} of its insulation life is used")},
        {"low_dp", Text::tr("Its paper is down to a DP of {dp}, with {used_share} of its life used")},
        {"wet_paper", Text::tr("Its paper held {moisture_share} of moisture on {date}")},
        {"cooling_fault", Text::tr("Its oil has run {excess} K hotter than its calibrated model since {date}")},
        {"not_assessed", Text::tr("It has not been assessed yet")},
        {"not_commissioned", Text::tr("It is not yet in service")},
        {"retired", Text::tr("It was retired on {date}")},
        {"no_hot_spot", Text::tr("Its hot-spot is to be taken as measured, but it has no such record")},
        {"no_top_oil", Text::tr("Its top-oil is to be taken as measured, but it has no such record")},
        {"random_failures", Text::tr("Its rate of random failures gives a {year_share} chance of failure in a year")},
        {"old_age", Text::tr("At {age} years, age alone gives a {year_share} chance of failure in a year")},
        {"hot_spot_over_limit", Text::tr("The hot-spot reached {peak_c} on {date}, above the limit of {limit_c}")},
        {"top_oil_over_limit", Text::tr("The top-oil reached {peak_c} on {date}, above the limit of {limit_c}")},
        {"load_over_limit", Text::tr("The load reached {peak_pu} on {date}, above the limit of {limit_pu}")},
        {"no_load", Text::tr("It has no load record")},
        {"no_rating", Text::tr("Its load cannot be used without the rated power")},
        {"no_rated_current",
         Text::tr("Its current cannot be used without the rated current, or rated power and voltage")},
        {"impossible_load", Text::tr("Its load is impossible for its rating; one of the two is in the wrong unit")},
        {"short_record", Text::tr("Its record covers {covered_h}, and a band needs {needed_h}")},
        {"no_history", Text::tr("Its earlier ageing is unknown without a commissioning date")},
        {"stale_record", Text::tr("Its load record ends on {date}")},
        {"damaged_series", Text::tr("Part of its record is damaged")},
        {"estimated_load", Text::tr("Its load is not metered, but estimated from the network")},
        {"renewed", Text::tr("It was replaced on {date}, and nothing has been measured since")},
        {"mechanism_used", Text::tr("{used_share} of its mechanism's reserve is used")},
        {"chamber_used", Text::tr("{used_share} of its chamber's reserve is used")},
        {"above_curve", Text::tr("It interrupted {current} kA on {date}, which is above its curve")},
        {"long_since_overhaul", Text::tr("It has gone {since_h} without a full overhaul")},
        {"worn_contacts", Text::tr("Its contacts measured {resistance} µΩ on {date}, against a limit of {limit} µΩ")},
        {"hazard_ratio", Text::tr("Its tan δ is {reading_pct}, and its hazard {ratio_times} times a sound unit's")},
        {"high_tan_delta", Text::tr("Its tan δ was {reading_pct} on {date}, above the limit of {limit_pct}")},
        {"doubled_tan_delta", Text::tr("Its tan δ was {reading_pct} on {date}, over twice its first reading")},
        {"capacitance_changed",
         Text::tr("Its capacitance had changed by {change_share} on {date}, which means shorted layers")},
        {"gas_normal", Text::tr("Its gases were normal on {date}")},
        {"gas_level",
         Text::tr("Its {quantity} was {level_reading} on {date}, above the limit of {limit_reading}{fault}")},
        {"gas_rate",
         Text::tr("Its {quantity} is rising by {level_reading} a year, above the limit of {limit_reading}{fault}")},
        {"gas_jump",
         Text::tr("Its {quantity} jumped by {level_reading} on {date}, which a second sample must confirm")},
        {"gas_baseline", Text::tr("Its gases have not been sampled since their new baseline of {date}")},
        {"no_gas", Text::tr("It has no gas sample")},
        {"old_gas", Text::tr("Its last gas sample is of {date}")},
        {"deformation", Text::tr("Its sweep of {date} deviates from the first by {deviation_db}: {deformation}")},
        {"trend",
         Text::tr("Its {quantity} is {level_reading}, with a 10 % chance of reaching {limit_reading} by {date}")},
        {"no_log", Text::tr("It has no log of operations")},
        {"no_reserves", Text::tr("Its reserve of operations or its interruption curve is not entered")},
        {"no_age", Text::tr("Its age is unknown without a commissioning date")},
        {"no_tan_delta", Text::tr("It has no reading of tan δ")},
        {"old_tan_delta", Text::tr("Its last reading of tan δ is of {date}")},
        // Of a group of assets.
        {"import_load", Text::tr("No usable load record: {assets}")},
        {"complete_nameplate",
         Text::tr("Rating, reserve or commissioning date missing or at odds with the load: {assets}")},
        {"import_tests", Text::tr("No breaker log, or no recent gas sample or reading of tan δ: {assets}")},
        {"update_load", Text::tr("No load for over a year: {assets}")},
        {"mend_series", Text::tr("Damaged blocks of samples are left out: {assets}")},
        {"old_assets", Text::tr("Age alone, by illustrative curves, calls for a review of {assets}")},
        // Of a change.
        {"imported", Text::tr("Imported {kind} from {files}")},
        {"added", Text::tr("Added {record} to {kind}")},
        {"edited", Text::tr("Edited {record} in {kind}")},
        {"removed", Text::tr("Removed {record} from {kind}")},
        {"replaced", Text::tr("Replaced {old} by {new}")},
        {"adopted", Text::tr("Adopted a fit for {assets}")},
        {"adopted_by_fleet", Text::tr("Adopted a fit for the fleet")},
        {"settings", Text::tr("Changed the settings {keys}")},
        {"decided", Text::tr("Decided on the recommendations {ids}")},
        {"frozen", Text::tr("Froze the plan {plan}")},
        {"assessed", Text::tr("Assessed the fleet as of {date}")},
        {"undone", Text::tr("Took back change {change}")},
    };
    return byCode;
}

QString showArgument(const QString& name, const Record& arguments, const Zone& zone) {
    const Value& value = arguments[name];
    if (const Field* quantity = findField(trendQuantities(), arguments.text("quantity"));
        quantity != nullptr && (name == "quantity" || name.endsWith("_reading"))) {
        return name == "quantity"
                   ? lowerFirst(quantity->label)
                   : showQuantity(roundedToDigits(arguments.number(name).value_or(0), 3), quantity->unit);
    }
    if (name == "fault" && isKnown(value)) {
        return fill(Text::tr("; the gases point to %1"), showValue(Field::choice({}, {}, faultChoices()), value, zone));
    }
    if (name == "deformation") {
        return isKnown(value) ? lowerFirst(showValue(Field::choice({}, {}, deformationChoices()), value, zone))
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
    const QString& pattern = found->second;
    QString text;
    qsizetype copied = 0;
    for (const auto& match : placeholder.globalMatch(pattern)) {
        text += pattern.mid(copied, match.capturedStart() - copied);
        text += showArgument(match.captured(1), arguments, zone);
        copied = match.capturedEnd();
    }
    text += pattern.mid(copied);
    return arguments.flag("estimated") ? fill(Text::tr("%1 (by estimated load)"), text) : text;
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
