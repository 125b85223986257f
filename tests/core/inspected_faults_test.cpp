#include "tests/support/test_fleet.h"

namespace remanence::test {
namespace {

class InspectedFaultsTest : public QObject {
    Q_OBJECT

private slots:

    void initTestCase() {
        if (!QFile::exists(publicDataFile("dga/inspected_faults.csv"))) {
            skipSuite("the public gas analyses are absent");
        }
    }

    void theFiguresAgreeWithInspectionAsPublished() {
        const auto cases = plainCsv(fileText(publicDataFile("dga/inspected_faults.csv")));
        QString assets = "id,type\n";
        QString oil = "asset,time,h2,ch4,c2h6,c2h4,c2h2\n";
        for (CsvRow row : cases) {
            assets += 'T' + row["row"] + ",transformer\n";
            oil += QStringList{'T' + row["row"], "2020-01-01", row["H2"],  row["CH4"],
                               row["C2H6"],      row["C2H4"],  row["C2H2"]}
                       .join(',') +
                   '\n';
        }
        TestFleet fleet(assets.toUtf8());
        fleet.import("oil", oil.toUtf8());
        std::map<QString, int> agreeing;
        std::map<QString, std::map<QString, int>> zones;
        for (CsvRow row : cases) {
            const Table samples = fleet.study("dga", utc("2020-02-01"), {}, 'T' + row["row"]).table("samples");
            for (const char* triangle : {"triangle4", "triangle5"}) {
                if (samples.record(0).has(triangle)) {
                    ++zones[triangle][samples.record(0).text(triangle)];
                }
            }
            const auto classOf = [](const QString& fault) {
                return fault.contains("T1") || fault.contains("T2") ? "T1/T2" : fault;
            };
            for (const QString& method : QStringList{"triangle1", "pentagon1"}) {
                agreeing[method] += static_cast<int>(classOf(samples.record(0).text(method)) == classOf(row["label"]));
            }
        }
        QCOMPARE(cases.size(), 117U);
        QCOMPARE(zones["triangle4"], (std::map<QString, int>{{"C", 13}, {"PD", 5}, {"S", 3}, {"O", 2}}));
        QCOMPARE(zones["triangle5"], (std::map<QString, int>{{"T3", 20}, {"C", 5}, {"T2", 1}}));
        QCOMPARE(agreeing["triangle1"], 103);
        QCOMPARE(agreeing["pentagon1"], 96);
    }

    void aRealMonitorsThreeUnitsAreReadAndRaiseNoAlarm() {
        TestFleet fleet("id,type,aliases\nT1,transformer,Red\nYellow,transformer,\nBlue,transformer,\n");
        fleet.import("oil", fileBytes(publicDataFile("dga/online_monitor_excerpt.csv")),
                     {.dateOrder = intake::DateOrder::DayFirst});
        for (const char* asset : {"T1", "Yellow", "Blue"}) {
            const Findings found = fleet.study("dga", utc("2015-08-01"), {}, asset);
            QCOMPARE(found.table("samples").rowCount, 4U);
            QCOMPARE(number(found.result("status")), 1);
            QVERIFY(found.hasNote("online_medians"));
        }
        QCOMPARE(number(fleet.study("dga", utc("2015-08-01")).table("samples").value(3, "ch4")), 8.6);
    }
};

const bool registered = registerSuite<InspectedFaultsTest>("inspected_faults");

} // namespace
} // namespace remanence::test

#include "inspected_faults_test.moc"
