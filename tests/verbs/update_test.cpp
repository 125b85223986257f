#include "tests/support/test_fleet.h"

#include <QDir>

namespace remanence::test {
namespace {

constexpr auto soundGases = "asset,time,h2,ch4,c2h6,c2h4,c2h2\nT1,2024-01-10,10,5,4,2,0\nT1,2024-07-10,11,5,4,2,0\n";
constexpr auto arcing =
    "asset,time,h2,ch4,c2h6,c2h4,c2h2\nT1,2024-08-01,400,90,20,150,120\nT1,2024-08-08,620,140,25,230,210\n";

struct Watched {
    TestFleet fleet;

    Watched() { QDir().mkpath(fleet.path("in")); }

    void put(const QString& name, const QByteArray& bytes, int ageS = 5) const {
        QFile file(fleet.write("in/" + name, bytes));
        file.open(QFile::ReadWrite);
        file.setFileTime(QDateTime::currentDateTime().addSecs(-ageS), QFile::FileModificationTime);
    }

    [[nodiscard]] Run update(const QString& day = "2024-08-10") const {
        return remanence({"update", fleet.path(), fleet.path("in"), "--as-of", day});
    }

    std::size_t samples() { return fleet.file().records(oilKind()).size(); }
};

class UpdateTest : public QObject {
    Q_OBJECT

private slots:

    void aNewAlarmExitsWithThreeAndOnlyOnce() {
        Watched folder;
        folder.put("lab-july.csv", soundGases);
        QCOMPARE(folder.update("2024-07-20").exitCode, 0);
        folder.put("lab-august.csv", arcing);
        const Run alarmed = folder.update();
        QCOMPARE(alarmed.exitCode, 3);
        VERIFY_CONTAINS(alarmed.out, "lab-august.csv");
        VERIFY_CONTAINS(alarmed.out, "Now critical");
        QVERIFY(!alarmed.out.contains("health score"));
        QVERIFY(!alarmed.out.contains("lab-july.csv"));
        const qint64 revision = folder.fleet.file().revision();
        QCOMPARE(folder.update().exitCode, 0);
        QCOMPARE(folder.fleet.file().revision(), revision);
        QCOMPARE(folder.update("2024-08-11").exitCode, 0);
    }

    void anAssessmentByHandSwallowsNoAlarm() {
        Watched folder;
        folder.put("lab.csv", soundGases);
        QCOMPARE(folder.update("2024-08-10T06:00").exitCode, 0);
        folder.fleet.import("oil", arcing);
        folder.fleet.assess(utc("2024-08-10T09:00"));
        QCOMPARE(folder.update("2024-08-10T10:00").exitCode, 3);
    }

    void aSampleDatedLaterInTheDayIsToldOnceItCounts() {
        Watched folder;
        folder.put("lab.csv", QByteArray(soundGases) + "T1,2024-08-10T12:00,400,90,20,150,120\n");
        QCOMPARE(folder.update("2024-08-10T06:00").exitCode, 0);
        QCOMPARE(folder.update("2024-08-10T13:00").exitCode, 3);
    }

    void aCreepingRiseIsToldWhenItHasAddedUp() {
        Watched folder;
        QByteArray csv = "asset,time,h2,ch4,c2h6,c2h4,c2h2\nT1,2024-01-10,10,5,4,2,0\nT1,2024-07-01,50,200,60,450,0\n";
        QString codes;
        for (int day = 0; day < 7; ++day) {
            csv += fill("T1,2024-08-1%1,50,200,60,%2,0\n", day, std::lround(500 * std::pow(1.09, day))).toLatin1();
            folder.put("lab.csv", csv);
            codes += QString::number(folder.update(fill("2024-08-1%1T20:00", day)).exitCode);
        }
        // One step of 9 % is scatter, and three make a quarter.
        QVERIFY2(!codes.contains("33") && !codes.contains("000"), qPrintable(codes));
    }

    void aFileThatIsLeftIsNamedAndStopsNoOther() {
        Watched folder;
        folder.put("cut.csv", "asset,time,h2,ch4\nT1,2023-01-10,10,5\nT1,2023-02-10,12,1");
        folder.put("empty.csv", "");
        folder.put("copy.csv.part", "asset,time,h2\nT1,2022-01-13,10\n");
        folder.put("doubt.csv", "asset,time,h2\nT1,03/04/2021,10\nT1,05/06/2021,10\n");
        folder.put("torn.xlsx", fileBytes(inputFile("workbook.xlsx")).first(900));
        folder.put("whole.csv", soundGases);
        const Run run = folder.update();
        QCOMPARE(run.exitCode, 0);
        for (const char* name : {"cut.csv", "empty.csv", "copy.csv.part", "doubt.csv", "torn.xlsx"}) {
            VERIFY_CONTAINS(run.out, name);
            VERIFY_CONTAINS(run.error, name);
        }
        QCOMPARE(folder.samples(), 2);
        folder.put("cut.csv", "asset,time,h2,ch4\nT1,2023-01-10,10,5\nT1,2023-02-10,12,15\n");
        VERIFY_CONTAINS(folder.update().out, "doubt.csv");
        QCOMPARE(folder.fleet.file().records(oilKind()).at(1).number("ch4"), 15);
    }

    void aFileWithoutALastLineEndIsTakenOnceItHasLainStill() {
        Watched folder;
        folder.put("lab.csv", QByteArray(soundGases).trimmed(), 3600);
        QCOMPARE(folder.update().exitCode, 0);
        QCOMPARE(folder.samples(), 2);
    }

    void aFileThatGrowsGivesItsNewRowsAndOneThatWasUndoneStaysOut() {
        Watched folder;
        folder.put("lab.csv", soundGases);
        QCOMPARE(folder.update().exitCode, 0);
        folder.put("lab.csv", QByteArray(soundGases) + "T1,2024-08-02,11,5,4,2,0\n");
        QCOMPARE(folder.update().exitCode, 0);
        QCOMPARE(folder.samples(), 3);
        QCOMPARE(remanence({"undo", folder.fleet.path()}).exitCode, 0);
        QCOMPARE(folder.update().exitCode, 0);
        QCOMPARE(folder.samples(), 2);
    }

    void aMistypedNameIsRefused() {
        TestFleet fleet;
        const QTemporaryDir empty;
        QCOMPARE(remanence({"update", fleet.path("gird.fleet"), empty.path()}).exitCode, 1);
        QVERIFY(!QFile::exists(fleet.path("gird.fleet")));
        const Run run = remanence({"update", fleet.path(), fleet.path("nowhere")});
        QCOMPARE(run.exitCode, 1);
        VERIFY_CONTAINS(run.error, "nowhere");
    }

    void aSampleFromTheFutureIsNamed() {
        TestFleet fleet;
        QVERIFY(QDir().mkpath(fleet.path("in")));
        fleet.write("in/lab.csv", "asset,time,h2,c2h2\nT1,2024-01-10,10,0\nT1,2124-03-14,50,150\n");
        VERIFY_CONTAINS(remanence({"update", fleet.path(), fleet.path("in")}).out, "Line 3 is dated 14 Mar 2124");
    }

    void aPausedExportLocksNobodyOut() {
        TestFleet fleet;
        fleet.importSteady("load_pu", 0.123456789, utc("2020-01-01T00:00"), 20'000);
        // The reader takes one line, changes the fleet, and only then reads on.
        const Run run =
            runProgram("sh", {"-c", R"("$0" export "$1" series | { read -r line; "$0" set "$1" currency=RON; wc -l; })",
                              programPath(), fleet.path()});
        QCOMPARE(run.error, "");
        VERIFY_CONTAINS(run.out, "20001");
        QCOMPARE(fleet.file().givenSettings().text("currency"), "RON");
    }
};

const bool registered = registerSuite<UpdateTest>("update");

} // namespace

} // namespace remanence::test

#include "update_test.moc"
