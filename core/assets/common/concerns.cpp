#include "core/assets/common/concerns.h"

#include "core/assets/common/topic_readings.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace remanence {

Concerns concernsOf(Assessment& asset) {
    const Verdict& verdict = asset.verdict();
    Concerns concerns;
    for (const Evidence& evidence : verdict.evidence) {
        const auto& finding = evidence.finding;
        if (!finding || finding->band < planning::Band::Fair || finding->basis < Basis::Modelled || evidence.isOfPart ||
            evidence.isOfDamage || verdict.isOverruled(evidence)) {
            continue;
        }
        Concern concern{evidence.topic->label, *finding->band, finding->severity, finding->date, finding->reason};
        for (const Trend& trend : trendsOf(asset, evidence)) {
            const double value = trend.readings.value.back();
            const bool matters = concern.readings.empty() || isPastLimit(trend, value);
            concern.readings.emplace(
                trend.quantity.key,
                Concern::Reading{value, trend.quantity.unit, matters ? trend.direction : 0, concern.readings.empty()});
        }
        concerns.try_emplace(evidence.topic->key, concern);
    }
    // So that neither damage nor its mending makes an old alarm new.
    for (const auto& [topic, last] : decodeConcerns(asset.records().lastVerdict.text(key::concerns))) {
        if (Concern& concern = concerns.try_emplace(topic, last).first->second;
            std::pair(concern.band, concern.severity) < std::pair(last.band, last.severity)) {
            concern = last;
        }
    }
    return concerns;
}

QString encodeConcerns(const Concerns& concerns) {
    QJsonObject json;
    for (const auto& [topic, concern] : concerns) {
        QJsonObject readings;
        for (const auto& [quantity, reading] : concern.readings) {
            readings[quantity] = QJsonArray{reading.value, reading.unit, reading.direction, reading.leads};
        }
        json[topic] = QJsonObject{{"label", concern.label},
                                  {"band", choiceOf(bandChoices(), concern.band).key},
                                  {"severity", concern.severity},
                                  {"date", concern.date ? isoText(*concern.date) : QString()},
                                  {"reason", concern.reason.encode()},
                                  {"readings", readings}};
    }
    return QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact));
}

Concerns decodeConcerns(const QString& json) {
    Concerns concerns;
    const QJsonObject topics = QJsonDocument::fromJson(json.toUtf8()).object();
    for (const QString& topic : topics.keys()) {
        const QJsonValue stored = topics[topic];
        Concern concern{
            stored["label"].toString(),
            findChosen<planning::Band>(bandChoices(), stored["band"].toString()).value_or(planning::Band::Unknown),
            stored["severity"].toDouble(), fromIsoText(stored["date"].toString()),
            Reason::decode(stored["reason"].toString())};
        for (const QString& quantity : stored["readings"].toObject().keys()) {
            const QJsonValue reading = stored["readings"][quantity];
            concern.readings.emplace(quantity, Concern::Reading{reading[0].toDouble(), reading[1].toString(),
                                                                reading[2].toInt(), reading[3].toBool()});
        }
        concerns.emplace(topic, concern);
    }
    return concerns;
}

} // namespace remanence
