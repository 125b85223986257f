#include "core/actions/decisions.h"
#include "core/studies/fleet_overview.h"
#include "tests/support/suite.h"
#include "tests/support/test_fleet.h"

#include <QTest>

namespace remanence::test {
namespace {

constexpr auto units = "id,name,site,type,rated_mva,commissioned\n100,T1,Harbour,transformer,24,2020\n";
constexpr auto soundGases = "asset,time,h2,ch4,c2h6,c2h4,c2h2\n100,2025-06-01,10,5,5,4,0\n100,2026-06-01,11,5,5,4,0\n";
constexpr auto bushing = "id,type,commissioned\nB1,bushing,2015\n";

void sample(TestFleet& fleet, const QByteArray& day, int acetylenePpm) {
    fleet.import("oil", "asset,time,h2,ch4,c2h6,c2h4,c2h2\n100," + day + ",150,40,10,50," +
                            QByteArray::number(acetylenePpm) + '\n');
}

Records newsOf(TestFleet& fleet, const char* asOf, const QList<qint64>& seen = {}) {
    return overviewOf(FleetState::stored(fleet.file(), utc(asOf), seen)).findings.table("news").records();
}

QString sentenceOf(const Record& row) {
    return Reason::decode(row.text("reason")).sentence({}).replace(QChar(0xA0), ' ');
}

class NewsTest : public QObject {
    Q_OBJECT

private slots:

    void aRiseWithinTheBandIsNewsWithBothReadings() {
        TestFleet fleet(units);
        fleet.import("oil", soundGases);
        sample(fleet, "2026-10-03", 40);
        sample(fleet, "2026-10-17", 56);
        fleet.assess(utc("2026-11-01"));
        QCOMPARE(newsOf(fleet, "2026-11-01").front().text("news"), "critical");
        sample(fleet, "2026-11-15", 135);
        fleet.assess(utc("2026-12-01"));
        const Record news = newsOf(fleet, "2026-12-01").at(0);
        QCOMPARE(news.text("news") + ' ' + news.text("record") + ' ' + news.text("action"),
                 "still_critical Gases take_out");
        QCOMPARE(news.time("date"), utc("2026-11-15"));
        VERIFY_CONTAINS(sentenceOf(news), "Its acetylene went from 56 ppm to 135 ppm");
    }

    void aSampleThatArrivesAfterAnOverrideEndsIt() {
        TestFleet fleet(units);
        fleet.import("oil", soundGases);
        fleet.import("overrides", "asset,time,band,reason\n100,2026-11-01,good,Looked at on site\n");
        sample(fleet, "2026-10-17", 56);
        QCOMPARE(text(fleet.study("verdict", utc("2026-11-05"), {}, "100").result("band")), "poor");
    }

    void aFaultThatWasLookedIntoIsStillSampled() {
        TestFleet fleet(units);
        fleet.import("oil", soundGases);
        sample(fleet, "2026-10-17", 20);
        fleet.assess(utc("2026-10-20"));
        const Records investigation = fleet.file().records(recommendationKind(), {{"action", "investigate_gassing"}});
        decideWork(fleet.file(), investigation, {{"status", "done"}, {"done_on", utc("2026-10-25")}},
                   TestFleet::stamp());
        fleet.assess(utc("2026-11-01"));
        QCOMPARE(fleet.file().records(recommendationKind(), {{"action", "sample_gas"}, {"status", "proposed"}}).size(),
                 1U);
    }

    void scatterAndAnOldAlarmAreNoNews() {
        TestFleet fleet(units);
        fleet.import("oil", soundGases);
        sample(fleet, "2026-09-17", 55);
        sample(fleet, "2026-10-17", 56);
        fleet.assess(utc("2026-11-01"));
        fleet.assess(utc("2026-11-08"));
        QVERIFY(newsOf(fleet, "2026-11-08").empty());
    }

    void assessingAgainOnOneDayKeepsTheNews() {
        TestFleet fleet(units);
        fleet.import("oil", soundGases);
        fleet.assess(utc("2026-10-01"));
        sample(fleet, "2026-10-17", 56);
        fleet.assess(utc("2026-11-01T08:00:00"));
        fleet.assess(utc("2026-11-01T09:00:00"));
        QCOMPARE(newsOf(fleet, "2026-11-02").at(0).text("news"), "poor");
    }

    void itIsCountedFromTheAssessmentThatWasLastSeen() {
        TestFleet fleet(units);
        fleet.import("oil", soundGases);
        fleet.assess(utc("2026-10-01"));
        const qint64 seen = fleet.file().revision();
        sample(fleet, "2026-10-17", 56);
        for (const char* unattended : {"2026-10-18", "2026-10-19", "2026-10-20"}) {
            fleet.assess(utc(unattended));
        }
        QVERIFY(newsOf(fleet, "2026-10-20").empty());
        QCOMPARE(newsOf(fleet, "2026-10-20", {seen}).at(0).text("news"), "poor");
    }

    void workIsNewsOnlyWhenItFallsDue() {
        TestFleet fleet(units);
        fleet.import("oil", soundGases);
        fleet.import(
            "recommendations",
            "id,asset,action,due_date\nA,100,Paint,2026-09-01\nB,100,Clean,2026-10-10\nC,100,Oil,2026-12-01\n");
        fleet.assess(utc("2026-10-01"));
        fleet.assess(utc("2026-11-01"));
        const Records news = newsOf(fleet, "2026-11-01");
        QCOMPARE(news.size(), 1);
        QCOMPARE(news[0].text("news") + ' ' + news[0].text("action"), "due Clean");
    }

    void evidenceThatHasGrownOldIsNews() {
        TestFleet fleet(units);
        fleet.import("oil", soundGases);
        fleet.assess(utc("2026-10-01"));
        fleet.assess(utc("2032-10-01"));
        const Records news = newsOf(fleet, "2032-10-01");
        QVERIFY(findRecord(news, "news", "unknown") != nullptr);
    }

    void betterIsSaidOfALaterRecordThatIsBetter() {
        TestFleet fleet(bushing);
        fleet.import("dielectric", "asset,time,tan_delta_pct\nB1,2025-01-01,0.3\nB1,2026-01-01,0.9\n");
        fleet.assess(utc("2026-02-01"));
        fleet.import("dielectric", "asset,time,tan_delta_pct\nB1,2026-03-01,0.31\n");
        fleet.assess(utc("2026-04-01"));
        const Records news = newsOf(fleet, "2026-04-01");
        QCOMPARE(news.size(), 1);
        QCOMPARE(news[0].text("news"), "better");
    }

    void aBandThatFallsWhileTanDeltaRisesIsNotBetter() {
        TestFleet fleet(bushing);
        fleet.import("limits", "quantity,watch,alarm\ntan_delta_pct,0.1,0.25\n");
        fleet.import("dielectric", "asset,time,tan_delta_pct\nB1,2026-01-01,0.3\n");
        fleet.assess(utc("2026-02-01"));
        QCOMPARE(fleet.file().assessment().at(0).text("band"), "poor");
        fleet.import("limits", "quantity,watch,alarm\ntan_delta_pct,0.1,0.9\n", {}, OnConflict::Replace);
        fleet.import("dielectric", "asset,time,tan_delta_pct\nB1,2026-03-01,0.35\n");
        fleet.assess(utc("2026-04-01"));
        QCOMPARE(fleet.file().assessment().at(0).text("band"), "fair");
        QVERIFY(findRecord(newsOf(fleet, "2026-04-01"), "news", "better") == nullptr);
    }

    void anOverrideMakesNothingBetterAndItsEndRaisesTheAlarmAgain() {
        TestFleet fleet(units);
        sample(fleet, "2026-10-17", 56);
        fleet.assess(utc("2026-10-18"));
        fleet.import("overrides", "asset,time,band,reason,until\n100,2026-10-19,good,Looked at,2026-10-25\n");
        fleet.assess(utc("2026-10-20"));
        QVERIFY(newsOf(fleet, "2026-10-20").empty());
        fleet.assess(utc("2026-10-28"));
        QCOMPARE(newsOf(fleet, "2026-10-28").at(0).text("news"), "poor");
    }

    void theSamplesCurrentTransformerIsNotBetterWhileItsTanDeltaRises() {
        const TestFleet folder("");
        QCOMPARE(remanence({"demo", folder.path("sample.fleet"), "--transformers", "6"}).exitCode, 0);
        const FleetFile sampleFleet(folder.path("sample.fleet"));
        Records news = overviewOf(FleetState::stored(sampleFleet, now())).findings.table("news").records();
        std::erase_if(news, [](const Record& row) { return row.text("asset") != "BIR-CT1"; });
        QVERIFY(!news.empty());
        QVERIFY(findRecord(news, "news", "better") == nullptr);
    }
};

const bool registered = registerSuite<NewsTest>("news");

} // namespace
} // namespace remanence::test

#include "news_test.moc"
