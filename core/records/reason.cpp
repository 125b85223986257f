#include "core/records/reason.h"

#include "core/base/language.h"
#include "core/records/diagnostic_fields.h"
#include "core/records/display.h"
#include "core/records/keys.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace remanence {
namespace {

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
    const Wording* wording = Wording::find(code);
    if (wording == nullptr) {
        return code;
    }
    static const QRegularExpression placeholder(R"(\{(\w+)\})");
    const QString pattern = Text::tr(wording->pattern);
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
    Reason reason;
    reason.code = object.take("code").toString();
    for (auto entry = object.constBegin(); entry != object.constEnd(); ++entry) {
        const QJsonValue value = entry.value();
        if (value.isObject()) {
            reason.arguments.set(entry.key(), valueOf(fromIsoText(value[key::time].toString())));
        } else {
            reason.arguments.set(entry.key(), value.isDouble() ? Value(value.toDouble()) : Value(value.toString()));
        }
    }
    return reason;
}

} // namespace remanence
