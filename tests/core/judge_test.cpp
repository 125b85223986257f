#include "core/assessment/verdict.h"
#include "core/records/kinds.h"
#include "tests/support/test_fleet.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <deque>

namespace remanence::test {
namespace {

Reason reasonNamed(const QJsonValue& code) {
    Reason reason;
    reason.code = code.toString();
    return reason;
}

/// One file of tests/cases/judge, which its README describes.
class Case {
public:
    explicit Case(const QJsonObject& json) {
        for (const auto& each : json["evidence"].toArray()) {
            evidence.push_back(evidenceOf(each.toObject()));
        }
    }

    std::vector<Evidence> evidence;

private:
    Evidence evidenceOf(const QJsonObject& json) {
        const char* key = m_keys.emplace_back(json["topic"].toString().toLatin1()).constData();
        Evidence made{&m_topics.emplace_back(Topic{key, key, json["rank"].toInt()})};
        if (json.contains("finding")) {
            const Choices bases{{"assumed"}, {"fitted"}, {"modelled"}, {"measured"}};
            made.finding = Finding{findChosen<planning::Band>(bandChoices(), json["band"].toString()),
                                   chosen<Basis>(bases, json["basis"].toString()), reasonNamed(json["finding"]),
                                   std::nullopt, json["severity"].toDouble()};
        }
        if (json.contains("chance")) {
            made.hazardsIn = [hazard = -std::log1p(-json["chance"].toDouble())](std::size_t /*year*/) {
                return planning::hazardsBy({{planning::Cause::Age, hazard}});
            };
        }
        made.isCore = json["core"].toBool();
        made.overrules = json["overrules"].toBool();
        made.isByAgeAlone = json["topic"] == "age";
        if (json.contains("why_unknown")) {
            made.whyUnknown = reasonNamed(json["why_unknown"]);
        }
        for (const auto& each : json["work"].toArray()) {
            const QJsonObject work = each.toObject();
            made.work.push_back(
                {.action = Action::find(work["action"].toString()),
                 .reason = reasonNamed(work["reason"]),
                 .priority = chosen<planning::Priority>(priorityChoices(), work["priority"].toString())});
        }
        for (const auto& name : json["lacks"].toArray()) {
            made.lacks.push_back({&noAge, {{"name", name.toString()}}});
        }
        return made;
    }

    std::deque<QByteArray> m_keys;
    std::deque<Topic> m_topics;
};

QString clausesOf(const Reason& reason) {
    if (reason.code == "followed_by") {
        return clausesOf(Reason::decode(reason.arguments.text("leading"))) + "; " +
               clausesOf(Reason::decode(reason.arguments.text("next_reason")));
    }
    return reason.arguments.has("name") ? reason.arguments.text("name") : reason.code;
}

QJsonObject outcomeOf(const Verdict& verdict) {
    QJsonArray work;
    for (const Proposal& proposal : verdict.proposals) {
        work << proposal.action->key;
    }
    QJsonArray lacks;
    for (const Shortage& shortage : verdict.shortages) {
        lacks << shortage.arguments.text("name");
    }
    return {{"band", choiceOf(bandChoices(), verdict.band).key},
            {"reason", clausesOf(verdict.mainReason)},
            {"work", work},
            {"lacks", lacks},
            {"chance", verdict.failureWithinYear ? QJsonValue(std::round(1e4 * *verdict.failureWithinYear) / 1e4)
                                                 : QJsonValue()}};
}

class JudgeTest : public QObject {
    Q_OBJECT

private slots:

    void eachCaseHoldsInEveryOrder_data() {
        QTest::addColumn<QString>("path");
        for (const QFileInfo& file : QDir("tests/cases/judge").entryInfoList({"*.json"})) {
            QTest::newRow(qPrintable(file.baseName())) << file.filePath();
        }
    }

    void eachCaseHoldsInEveryOrder() {
        QFETCH(QString, path);
        const QJsonObject json = QJsonDocument::fromJson(fileBytes(path)).object();
        Case story(json);
        const auto topicOf = [](const Evidence& each) { return std::string_view(each.topic->key); };
        std::ranges::sort(story.evidence, {}, topicOf);
        do {
            const Verdict verdict = judge(story.evidence, {.good = 0.01, .fair = 0.03, .poor = 0.1});
            QCOMPARE(outcomeOf(verdict), json["verdict"].toObject());
            QCOMPARE(verdict.evidence.size(), story.evidence.size());
        } while (std::ranges::next_permutation(story.evidence, {}, topicOf).found);
    }
};

const bool registered = registerSuite<JudgeTest>("judge");

} // namespace
} // namespace remanence::test

#include "judge_test.moc"
