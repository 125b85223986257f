#include "core/actions/edits.h"
#include "core/output/findings_json.h"
#include "core/sample/sample_fleet.h"
#include "core/studies/catalogue.h"
#include "core/work/work_list.h"
#include "tests/support/test_fleet.h"

#include <QBuffer>
#include <random>

namespace remanence::test {
namespace {

using namespace std::chrono_literals;

const Instant today = utc("2025-01-01");
/// Five years of 8,760 hours.
const Record period{{"from", today - 43'800h}, {"to", today}};

constexpr auto sisters = "id,type,manufacturer,rated_mva,commissioned\nT1,transformer,Acme,40,2000\n"
                         "T2,transformer,ACME,40,2000\nT3,transformer,Acme,40,2000\nT4,transformer,Other,40,2000\n";

/// A yearly sample of healthy gases, and then one with this much ethylene.
void sampleGases(TestFleet& fleet, const QString& asset, const QString& when, int ethylenePpm) {
    fleet.import("oil", fill("asset,time,h2,ch4,c2h6,c2h4,c2h2\n%1,2021-03-01 09:00,10,5,5,4,0\n"
                             "%1,2022-03-01 09:00,10,5,5,4,0\n%1,%2,10,5,5,%3,0\n",
                             asset, when, ethylenePpm)
                            .toUtf8());
}

QByteArray answerOf(TestFleet& fleet, const Study& study, Instant asOf, const QString& asset) {
    Record settings{{"hours", 2e4}, {"runs", 64.0}, {"risk_per_h", 1e-2}, {"years", 3.0}};
    for (const auto& [key, value] : Record(settings)) {
        settings.set(key, findField(study.settings, key) != nullptr ? value : Value());
    }
    QBuffer json;
    json.open(QIODevice::WriteOnly);
    const QString refusal = refusalOf([&] { writeFindingsJson(fleet.study(study.name, asOf, settings, asset), json); });
    return json.data() + refusal.toUtf8();
}

/// Of every kind, at random times within 60 days from `first`.
void measure(TestFleet& fleet, Instant first, std::mt19937_64& random, const QString& tag) {
    const auto rows = [&](const char* header, const QString& pattern, int count, int most) {
        QString csv = header;
        for (int i = 0; i < count; ++i) {
            const Instant time = first + i * std::chrono::seconds(60 * 86'400 / count) +
                                 std::chrono::seconds(i == 0 ? 0 : random() % 3600);
            csv += '\n' + QString(pattern)
                              .replace("{t}", isoText(time))
                              .replace("{v}", QString::number(1 + random() % most))
                              .replace("{i}", tag + QString::number(i));
        }
        return csv.toUtf8();
    };
    fleet.import("series", rows("asset,time,power_mva,top_oil_c", "T1,{t},{v},{v}", 300, 60));
    fleet.import("series", rows("site,time,ambient_c", "North,{t},{v}", 100, 35));
    fleet.import("oil", rows("asset,time,h2,ch4,c2h4,furfural_ppm", "T1,{t},{v},{v},{v},0.{v}", 4, 300));
    fleet.import("insulation", rows("asset,time,resistance_mohm", "T1,{t},{v}", 2, 3000));
    fleet.import("thermography", rows("asset,time,temperature_c", "T1,{t},{v}", 1, 80));
    fleet.import("fra", rows("asset,time,frequency_hz,magnitude_db", "T1,{t},1000,-{v}", 2, 80));
    fleet.import("breaker-log", rows("asset,time,event,value", "Q1,{t},interruption,{v}", 5, 30));
    fleet.import("dielectric", rows("asset,time,tan_delta_pct", "C1,{t},0.{v}", 4, 9));
    fleet.import("events", rows("asset,time,event", "T1,{t},review", 1, 1));
    fleet.import("incidents", rows("id,asset,start,duration_h", "{i},T1,{t},{v}", 2, 2000));
}

class IncidentsTest : public QObject {
    Q_OBJECT

private slots:

    void oneLongOutageGivesThePublishedIndices() {
        TestFleet fleet;
        fleet.import("incidents", "id,asset,start,duration_h\nI1,T1,2022-02-01,1895\n");
        const Findings found = fleet.study("indices", today, period, {});
        VERIFY_NEAR(number(found.result("saifi")), 0.2, 1e-12);
        VERIFY_NEAR(number(found.result("asai")), 0.957, 5e-4);
        VERIFY_NEAR(number(found.result("saidi_h")), 379, 1e-9);
        VERIFY_NEAR(number(found.result("caidi_h")), 1895, 1e-9);
    }

    void outagesAreMergedClippedAndAveragedOverAllAssets() {
        TestFleet fleet(
            "id,type,monitored,retired\nT1,transformer,,\nT2,transformer,1,\nT3,transformer,,\nT4,transformer,,2010\n");
        changeSettings(fleet.file(), {{"customers_served", 1000.0}}, {}, TestFleet::stamp());
        fleet.import("incidents", "id,asset,start,end,subsystem,detectable,energy_not_supplied_mwh,customers\n"
                                  "early,T1,2023-12-31 20:00,2024-01-01 03:00,Cooling,,100,\n"
                                  "a,T1,2024-03-01 00:00,2024-03-01 10:00,Tap changer,,5,200\n"
                                  "b,T1,2024-03-01 06:00,2024-03-01 14:00,external,,,200\n"
                                  "c,T2,2024-05-01 00:00,2024-05-01 01:00,bushings,,,\n"
                                  "open,T2,2024-12-30 22:00,,external,1,,\n"
                                  "later,T3,2025-06-01,2025-06-02,,,,\n");
        const Instant asOf = utc("2024-12-31");
        const Findings found = fleet.study("indices", asOf, {{"from", utc("2024-01-01")}}, {});
        // T1: 3 h of the early one, and 14 h in one outage. T2: 1 h and 2 h. T3 has none, and T4 is retired.
        VERIFY_NEAR(number(found.result("saifi")), 3.0 / 3, 1e-12);
        VERIFY_NEAR(number(found.result("saidi_h")), 20.0 / 3, 1e-12);
        VERIFY_NEAR(number(found.table("assets").value(0, "caidi_h")), 17, 1e-12);
        QCOMPARE(found.table("assets").rowCount, 3);
        QCOMPARE(number(found.result("monitored_share")), 0.5);
        QCOMPARE(number(found.result("detectable_share")), 0.75);
        QCOMPARE(number(found.result("avoidable_share")), 0.25);
        QCOMPARE(number(found.result("avoidable_mwh")), 5);
        VERIFY_NEAR(number(found.result("customer_saidi_h")), 14 * 0.2, 1e-12);
        QCOMPARE(found.table("by_subsystem").record(0),
                 (Record{{"subsystem", "external"}, {"incidents", 2.0}, {"hours", 6.0}, {"energy_mwh", 0.0}}));
        QCOMPARE(text(found.table("monitor_first").value(0, "asset")), "T1");
    }

    void aWrongRowIsRefusedByLine() {
        TestFleet fleet;
        const QString refusal = refusalOf([&] {
            fleet.import("incidents", "id,asset,start,end\nI1,T1,2024-03-02,2024-03-01\nI2,T9,2024-03-01,2024-03-02\n");
        });
        VERIFY_CONTAINS(refusal, "line 2");
        VERIFY_CONTAINS(refusal, "the end lies before the start");
        VERIFY_CONTAINS(refusal, "line 3");
        QVERIFY(fleet.file().records(incidentKind()).empty());
    }

    void gasesThatRoseAreTheFirstWarningAndSistersAreFound() {
        TestFleet fleet(sisters);
        for (const auto& [asset, ppm] : {std::pair("T1", 400), {"T2", 300}, {"T3", 4}, {"T4", 300}}) {
            sampleGases(fleet, asset, "2023-03-01 09:00", ppm);
        }
        fleet.import("incidents", "id,asset,start,duration_h\nI1,T1,2023-06-09 09:00,5\n");
        const Findings found = fleet.study("incident", today, {{"incident", "I1"}}, {});
        QCOMPARE(found.result("first_warning"), Value(utc("2023-03-01T09:00")));
        QCOMPARE(number(found.result("lead_time_days")), 100);
        QCOMPARE(number(found.result("imported_in_time")), 0);
        QCOMPARE(found.result("imported_on"), Value(TestFleet::stamp().time));
        QCOMPARE(found.table("sisters").rowCount, 1);
        QCOMPARE(text(found.table("sisters").value(0, "asset")), "T2");
    }

    void aSampleWithOnlyADateCountsFromThatDaysEnd() {
        TestFleet fleet;
        changeSettings(fleet.file(), {{"timezone", "Europe/Bucharest"}}, {}, TestFleet::stamp());
        sampleGases(fleet, "T1", "2023-06-09", 400);
        fleet.import("incidents", "id,asset,start\nsame,T1,2023-06-09 23:00\nnext,T1,2023-06-10 12:00\n");
        const Findings same = fleet.study("incident", today, {{"incident", "same"}}, {});
        QVERIFY(same.hasNote("no_warning") && !isKnown(same.result("first_warning")) &&
                !isKnown(same.result("lead_time_days")));
        VERIFY_NEAR(number(fleet.study("incident", today, {{"incident", "next"}}, {}).result("lead_time_days")), 0.5,
                    1e-4);
    }

    void anOverloadWarnsFromItsFirstSampleAndALaterFitIsLeftOut() {
        TestFleet fleet;
        fleet.importSteady("load_pu", 0.5, utc("2023-01-01"), 2000);
        fleet.importSteady("load_pu", 1.45, utc("2023-01-01") + 2001h, 20);
        fleet.import("incidents", "id,asset,start\nI1,T1,2023-05-01\n");
        // With these constants the unit would have stayed cool.
        adopt(fleet.file(), "T1",
              {{}, Adoption::Target::Asset, {{"top_oil_rise_k", 10.0}, {"hot_spot_gradient_k", 5.0}}},
              TestFleet::stamp());
        const Findings found = fleet.study("incident", today, {}, {});
        // After an hour: oil 48.4 + 0.551 · (108.4 − 48.4) = 81.5 °C, and the gradient 10.6 + 44.9 K.
        QCOMPARE(found.result("first_warning"), Value(utc("2023-01-01") + 2001h));
        QCOMPARE(found.result("imported_on"), Value(TestFleet::stamp().time));
        QVERIFY(found.hasNote("later_fits_left_out"));
    }

    void theHistoryGivesTheWorkThatWasOpenThen() {
        TestFleet fleet;
        const auto at = [](const char* day) { return Stamp{"planner", utc(day)}; };
        const Record work = saveRecord(fleet.file(), recommendationKind(), {{"asset", "T1"}, {"action", "Paint"}}, {},
                                       at("2023-01-01"));
        saveRecord(fleet.file(), recommendationKind(), work.overlaidWith({{"status", "done"}}), work, at("2023-09-01"));
        QCOMPARE(workAt(fleet.file(), utc("2022-12-31")).size(), 0);
        QCOMPARE(openWork(workAt(fleet.file(), utc("2023-06-01"))).size(), 1);
        QCOMPARE(openWork(workAt(fleet.file(), utc("2023-09-02"))).size(), 0);
    }

    void theSampleFleetHasAForetoldIncidentAndOneThatNothingForetold() {
        TestFleet folder("");
        Progress progress;
        createSampleFleet(folder.path("sample.fleet"), {.transformers = 11}, today, TestFleet::stamp(), progress);
        const FleetFile fleet(folder.path("sample.fleet"));
        const auto study = [&](const char* name, const char* asset) {
            return runStudy(name, prepareStudy(fleet, asset, today, {}, progress));
        };
        QCOMPARE(text(study("incident", "EAS-T2").table("warnings").value(0, "sign")), "gases");
        QVERIFY(number(study("incident", "EAS-T2").result("lead_time_days")) > 60);
        QVERIFY(study("incident", "BIR-T1").hasNote("no_warning"));
        VERIFY_NEAR(number(study("recording", "ASH-Q1").result("fault_current_ka")), 6.3, 0.1);
    }

    void laterMeasurementsChangeNoStudy() {
        // Each case runs every study, so there are few.
        for (int seed = 1; seed <= 3; ++seed) {
            std::mt19937_64 random(seed);
            TestFleet fleet("id,type,site,rated_mva,commissioned,operations_reserve,interruption_curve\nT1,transformer,"
                            "North,40,2000,,\n"
                            "Q1,breaker,North,,2000,2000,8:200;40:8\nC1,current-transformer,North,,2000,,\n");
            const Instant asOf = today + std::chrono::seconds(random() % 10'000'000);
            measure(fleet, asOf - 24h * 61, random, "a");
            const auto answers = [&] {
                QByteArrayList all;
                for (const Study* study : studyCatalogue()) {
                    for (const char* asset : {"T1", "Q1", "C1", ""}) {
                        all << answerOf(fleet, *study, asOf, asset);
                    }
                }
                return all;
            };
            const QByteArrayList before = answers();
            measure(fleet, asOf + 1s, random, "b");
            const QByteArrayList later = answers();
            for (qsizetype i = 0; i < before.size(); ++i) {
                QCOMPARE(later[i].split('\n'), before[i].split('\n'));
            }
        }
    }
};

const bool registered = registerSuite<IncidentsTest>("incidents");

} // namespace
} // namespace remanence::test

#include "incidents_test.moc"
