#include "core/records/reason.h"

#include "core/base/language.h"
#include "core/records/diagnostic_fields.h"
#include "core/records/display.h"
#include "core/records/fault_modes.h"
#include "core/records/keys.h"
#include "core/records/kinds.h"
#include "core/records/quantities.h"
#include "core/records/settings.h"
#include "core/records/stored_wordings.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace remanence {
namespace {

const Wording twoClauses{"followed_by", QT_TRANSLATE_NOOP("Text", "{leading}; {next_reason}")};

QString inPresentLanguage(const QString& label) {
    return InEnglish::holds() ? englishOf(label).value(0, label) : label;
}

QString showReading(const Field& quantity, double value) {
    return quantity.type == FieldType::Share ? showShare(value)
                                             : showQuantity(roundedToDigits(value, 3), quantity.unit);
}

QString labelOf(const Choices& choices, const Value& key) {
    return inPresentLanguage(showValue(Field::choice({}, {}, choices), key, {}));
}

/// The family with its probability, and the type; each where it is known.
QString showFault(const Record& arguments) {
    QString fault = labelOf(faultChoices(), arguments["fault"]);
    // Stray gassing is no fault, and so of no family.
    if (const auto share = arguments.number(key::familyShare); share && arguments.text("fault") != "S") {
        const QString family = labelOf(familyChoices(), arguments[key::family]);
        const QString likely = fill(Text::tr("%1 (%2 likely)"), family, showShare(*share));
        fault = fault.isEmpty() || fault == family ? likely : fill(Text::tr("%1, namely %2"), likely, fault);
    }
    return fault.isEmpty() ? fault : fill(Text::tr("; the gases point to %1"), fault);
}

/// Kinds, settings and fields are kept by their keys.
QString labelsOf(const QString& name, const QString& keys) {
    Choices known;
    for (const Kind* kind : storedKinds()) {
        known.push_back({kind->name, kind->label});
    }

    for (const Field& setting : name == "keys" ? settingFields() : name == "fields" ? assetKind().fields : Fields()) {
        known.insert(known.begin(), {setting.key, setting.label});
    }
    QStringList labels;
    for (const QString& each : keys.split(", ")) {
        // Scripts read the keys.
        labels << (InEnglish::holds() ? each : lowerFirst(labelOf(known, each)));
    }
    return labels.join(", ");
}

/// Null for one of the planner's own.
const Field* knownQuantity(const QString& key) {
    const auto channel = channelNamed(key);
    const Field* field = channel ? &channelField(*channel) : findField(trendQuantities(), key);
    const Quantity* quantity = field == nullptr ? findQuantity(key) : nullptr;
    return quantity != nullptr ? &quantity->field : field;
}

QString showArgument(const QString& name, const Record& arguments, const Zone& zone) {
    const Value& value = arguments[name];
    if (const Field* quantity = knownQuantity(arguments.text(key::quantity));
        quantity != nullptr && (name == "quantity" || name.endsWith("_reading"))) {
        return name == "quantity" ? lowerFirst(inPresentLanguage(quantity->label))
                                  : showReading(*quantity, arguments.number(name).value_or(0));
    }
    // A quantity of the planner's own.
    if (name.endsWith("_reading")) {
        return showQuantity(roundedToDigits(arguments.number(name).value_or(0), 3), arguments.text(key::unit));
    }
    if (name == key::item || name == key::state) {
        return lowerFirst(labelOf(inspectionKind().field(name).choices, value));
    }
    if (name == key::mode) {
        const FaultMode* mode = findMode(arguments.text(key::mode), arguments.text(key::component));
        return mode != nullptr ? Text::tr(mode->title.toUtf8()) : arguments.text(key::mode);
    }
    if (name == "fault") {
        return showFault(arguments);
    }
    if (name.endsWith("_reason")) {
        return lowerFirst(Reason::decode(arguments.text(name)).sentence(zone));
    }
    if (name == "leading") {
        return Reason::decode(arguments.text(name)).sentence(zone);
    }
    if (name == "band" || name == "subject") {
        return lowerFirst(labelOf(name == "band" ? bandChoices() : rulingKind().field(key::subject).choices, value));
    }
    if (name == "kind" || name == "keys" || name == "fields") {
        return labelsOf(name, arguments.text(name));
    }
    if (name == "deformation") {
        return isKnown(value) ? lowerFirst(labelOf(deformationChoices(), value)) : Text::tr("more than allowed");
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
        return InEnglish::holds() ? showNumber(*number, 2) + QChar(0xA0) + "pu" : showQuantity(*number, "pu", 2);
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

Reason Reason::within(const Wording& longer, const Record& more) const {
    return {longer, Record{{key::date, arguments[key::date]}, {key::leading, encode()}}.overlaidWith(more)};
}

Reason Reason::innermost() const {
    return arguments.has(key::leading) ? decode(arguments.text(key::leading)).innermost() : *this;
}

QString Reason::sentence(const Zone& zone) const {
    const Wording* wording = findWording(code);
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
    if (pattern.startsWith('{')) {
        text = upperFirst(text);
    }
    if (arguments.flag(key::byLoad)) {
        return fill(Text::tr("%1, by its load record"), text);
    }
    return arguments.flag("estimated") ? fill(Text::tr("%1 (by estimated load)"), text) : text;
}

QString Reason::englishSentence(const Zone& zone) const {
    // These keep their labels, and must get them in the user's language.
    std::ignore = std::tie(trendQuantities(), seriesKind(), faultChoices(), deformationChoices(), familyChoices(),
                           bandChoices(), rulingKind(), inspectionKind());
    const InEnglish english;
    return sentence(zone);
}

QString inBrackets(const QString& name) {
    return name.isEmpty() ? name : " (" + shortened(name) + ')';
}

Reason followedBy(const Reason& leading, const Reason& next) {
    return {
        twoClauses,
        {{key::leading, leading.encode()}, {"next_reason", next.encode()}, {key::date, leading.arguments[key::date]}}};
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
