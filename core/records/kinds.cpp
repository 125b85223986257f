#include "core/records/kinds.h"

#include "core/base/language.h"
#include "core/base/refusal.h"
#include "core/records/alarm_fields.h"
#include "core/records/display.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace remanence {

Record Kind::keyOf(const Record& record) const {
    Record values;
    for (const QString& part : key) {
        values.set(part, record[part]);
    }
    return values;
}

const std::vector<const Kind*>& storedKinds() {
    static const std::vector kinds = [] {
        std::vector all = importKinds();
        std::erase(all, &seriesKind());
        all.insert(all.end(), documentKinds().begin(), documentKinds().end());
        all.insert(all.end(),
                   {&siteKind(), &recommendationHistoryKind(), &assessmentKind(), &profileKind(), &frozenPlanKind(),
                    &frozenWorkKind(), &frozenYearKind(), &noteKind(), &attachmentKind(), &alarmKind()});
        return all;
    }();
    return kinds;
}

const std::vector<const Kind*>& importKinds() {
    static const std::vector kinds = [] {
        std::vector all{&assetKind(),     &seriesKind(),   &designKind(),         &lifePairKind(),    &lifetimeKind(),
                        &exclusionKind(), &incidentKind(), &recommendationKind(), &contingencyKind(), &actionCostKind(),
                        &candidateKind(), &pinKind(),      &limitKind()};
        all.insert(all.begin() + 2, readingKinds().begin(), readingKinds().end());
        return all;
    }();
    return kinds;
}

const std::vector<const Kind*>& documentKinds() {
    static const std::vector kinds{&recordingKind(), &networkKind()};
    return kinds;
}

const Kind& kindNamed(const QString& name, const std::vector<const Kind*>& kinds) {
    QStringList names;
    for (const Kind* kind : kinds) {
        if (kind->name == name) {
            return *kind;
        }
        names << kind->name;
    }
    throw Refusal(
        fill(Text::tr("“%1” is not a kind of record. The kinds are: %2."), shortened(name), names.join(", ")));
}

const Field& assetLinkField() {
    static const Field field =
        Field::text(key::asset, Text::tr("Asset"))
            .linkedTo(Link::Asset)
            .alias("asset id|equipment|equipment id|transformer|transformer id|unit id|device|echipament|transformator|"
                   "обладнання|трансформатор|оборудование|تجهیز|ترانسفورماتور");
    return field;
}

const Field& remarkField() {
    static const Field field = Field::text(key::remark, Text::tr("Remark"))
                                   .alias("remarks|comment|comments|note|notes|observatii|примітка|примечание|توضیحات");
    return field;
}

const Field& timeField() {
    static const Field field =
        Field::of(FieldType::Time, key::time, Text::tr("Time"))
            .needed()
            .alias(
                "timestamp|time stamp|datetime|date time|date and time|timestring|time string|sample time|local time|"
                "interval end|period end|interval start|period start|start time|end time|hour|hour "
                "ending|ts|epoch|unix time|ora|timp|data si ora|data ora|час|"
                "дата і час|дата та час|дата час|время|дата и время|дата время|метка времени|زمان|ساعت|تاریخ و زمان|"
                "تاریخ و ساعت");
    return field;
}

const Kind& siteKind() {
    static const Kind kind{"sites", Text::tr("Sites"), {"name"}, {Field::text(key::name, Text::tr("Name")).needed()}};
    return kind;
}

const Kind& profileKind() {
    static const Kind kind{"profiles",
                           Text::tr("Import profiles"),
                           {"name"},
                           {Field::text(key::name, Text::tr("Profile")).needed(), Field::text("kind", Text::tr("Kind")),
                            Field::text("headers", Text::tr("Headers")), Field::text("options", Text::tr("Choices"))}};
    return kind;
}

std::vector<Value> Kind::keyValuesOf(const Record& record) const {
    std::vector<Value> values;
    values.reserve(static_cast<std::size_t>(key.size()));
    std::ranges::transform(key, std::back_inserter(values), [&record](const QString& part) { return record[part]; });
    return values;
}

Record extraValues(const Kind& kind, const Record& record) {
    Record values;
    const QJsonObject json = QJsonDocument::fromJson(record.text(kind.extras).toUtf8()).object();
    for (auto entry = json.begin(); entry != json.end(); ++entry) {
        values.set(entry.key(), entry->isDouble() ? Value(entry->toDouble()) : Value(entry->toString()));
    }
    return values;
}

QString encodeExtraValues(const Record& values) {
    QJsonObject json;
    for (const auto& [key, value] : values) {
        json[key] = values.number(key) ? QJsonValue(std::get<double>(value)) : QJsonValue(values.text(key));
    }
    return json.isEmpty() ? QString() : QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact));
}

QString describeAsset(const Record& asset, const Zone& zone) {
    QStringList parts = asset.has(key::name) ? QStringList{asset.text(key::id)} : QStringList();
    for (const QString& key : QStringList{"type", "rated_mva", "voltage_kv", "cooling", "manufacturer", "design",
                                          "site", "commissioned", "retired"}) {
        const Field& field = assetKind().field(key);
        if (const QString shown = shortened(showValueWithUnit(field, asset[key], zone)); !shown.isEmpty()) {
            parts << (field.isTemporal() ? field.label + ' ' + shown : shown);
        }
    }
    if (asset.text(key::status) == "spare") {
        parts << showValue(assetKind().field(key::status), asset[key::status], zone);
    }
    return dotted(parts);
}

bool inService(const Record& asset, Instant time) {
    // A date says more than the status does.
    const bool isRetiredUndated = asset.text(key::status) == choice::retired && !asset.has(key::retired);
    return !isRetiredUndated && asset.time(key::commissioned).value_or(time) <= time &&
           time < asset.time("retired").value_or(Instant::max());
}

} // namespace remanence
