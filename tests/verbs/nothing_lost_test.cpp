#include "core/actions/edits.h"
#include "core/store/backups.h"
#include "tests/support/test_fleet.h"

#include <QDir>
#include <QProcess>

namespace remanence::test {
namespace {

/// The program with a limit on the size of the files that it writes, which fails a write as a full disk does.
Run withRoomFor(int kibibytes, const QStringList& arguments) {
    return runProgram(
        "bash",
        QStringList{"-c", fill(R"(trap '' XFSZ; ulimit -f %1; exec "$0" "$@")", kibibytes), programPath()} + arguments);
}

/// Every table but the journal, in one order.
QString contentsOf(const QString& fleet) {
    QStringList lines = sql(fleet, ".dump").split('\n');
    lines.removeIf([](const QString& line) {
        return line.startsWith("INSERT INTO change") || line.startsWith("INSERT INTO checksums VALUES('change");
    });
    lines.sort();
    return lines.join('\n');
}

QString longLoad(TestFleet& fleet, int samples) {
    QByteArray csv = "asset,time,load_pu\n";
    for (int i = 0; i < samples; ++i) {
        csv += "T1," + isoText(utc("2020-01-01") + std::chrono::minutes(5 * i)).toLatin1() + ',' +
               QByteArray::number(std::abs(std::sin(i)), 'g', 17) + '\n';
    }
    return fleet.write("long.csv", csv);
}

void backdate(const QString& path) {
    QFile file(path);
    file.open(QIODevice::Append);
    file.setFileTime(QDateTime({2020, 1, 1}, {12, 0}, Qt::UTC), QFile::FileModificationTime);
}

QStringList namesIn(const QString& folder) {
    return QDir(folder).entryList(QDir::Files);
}

/// What a program leaves that is killed in the middle of a large change.
QByteArray hotJournal() {
    TestFleet other("");
    const QString fleet = other.copyOfKept(1);
    runProgram("sqlite3", {fleet, "PRAGMA cache_size = 1; BEGIN; DELETE FROM change_rows; DELETE FROM assets;",
                           ".shell cp " + fleet + "-journal " + other.path("hot")});
    return fileBytes(other.path("hot"));
}

class NothingLostTest : public QObject {
    Q_OBJECT

private slots:

    void anApprovedPlanOutlivesItsAssetsAndTheirImport() {
        TestFleet fleet("id,type,commissioned\nB1,bushing,2000\n");
        fleet.import("dielectric", "asset,time,tan_delta_pct\nB1,2024-01-01,0.3\nB1,2025-01-01,1.8\n");
        fleet.assess(utc("2025-02-01"));
        QCOMPARE(remanence({"freeze", fleet.path(), "Approved", "--as-of", "2025-02-01"}).exitCode, 0);
        const QString approved = fleet.exported("plan-work");
        VERIFY_CONTAINS(approved, ",R-0001,");
        for (const char* change : {"2", "1"}) {
            QCOMPARE(remanence({"undo", fleet.path(), "--change", change}).exitCode, 0);
        }
        QVERIFY(fleet.file().records(recommendationKind()).empty());
        QCOMPARE(fleet.exported("plan-work"), approved);
    }

    void whateverIsRemovedComesBackWhole() {
        TestFleet folder("");
        FleetFile fleet(folder.copyOfKept(1));
        const QString before = contentsOf(fleet.path());
        const std::vector<std::pair<const Kind*, Record>> removed{
            {&assetKind(), {{"id", "COL-T1"}}},   {&assetKind(), {{"id", "ASH-Q1"}}},
            {&assetKind(), {{"id", "007"}}},      {&recommendationKind(), {{"id", "R-0007"}}},
            {&incidentKind(), {{"id", "I-010"}}}, {&designKind(), {{"design", "SF6 123 kV"}}}};
        for (const auto& [kind, key] : removed) {
            removeRecord(fleet, *kind, fleet.find(*kind, key).value(), TestFleet::stamp());
            QCOMPARE(fleet.records(frozenWorkKind()).size(), 30U);
            undoChange(fleet, {}, TestFleet::stamp());
            QVERIFY(contentsOf(fleet.path()) == before);
        }
    }

    void aFileThatDoesNotFitReplacesNoGoodOne() {
        TestFleet folder("");
        const QString fleet = folder.copyOfKept(1);
        remanence({"check", fleet});
        const std::vector<std::pair<QStringList, QString>> outputs{
            {{"export", fleet, "assessments", "--out"}, "small.csv"},
            {{"export", fleet, "oil", "--out"}, "large.csv"},
            {{"export", fleet, "oil", "--out"}, "oil.json"},
            {{"export", fleet, "oil", "--out"}, "oil.xlsx"},
            {{"template", "assets"}, "blank.xlsx"},
            {{"report", fleet, "--as-of", "2026-06-01", "--out"}, "report.pdf"}};
        for (const auto& [verb, name] : outputs) {
            const QStringList arguments = verb + QStringList{folder.path(name)};
            QCOMPARE(remanence(arguments).exitCode, 0);
            const QByteArray good = fileBytes(folder.path(name));
            const auto justTooLittle = static_cast<int>((good.size() - 1) / 1024);
            // With room for the packed workbook, there is still none for its unpacked sheet.
            for (const int kibibytes : {1, justTooLittle, name.endsWith("xlsx") ? justTooLittle + 2 : 2}) {
                const Run run = withRoomFor(kibibytes, arguments);
                QVERIFY2(run.exitCode == 1 && run.error.contains("cannot be written"),
                         qPrintable(name + ' ' + run.error));
                QVERIFY(!run.error.contains("Unknown error"));
                QVERIFY(fileBytes(folder.path(name)) == good);
            }
        }
    }

    void rejectsThatDoNotFitStopTheImport() {
        TestFleet fleet;
        const QString file = fleet.write("oil.csv", "asset,time,h2\nT1,2024-01-01,5\n" +
                                                        QByteArray("T9,2024-01-01,5\n").repeated(20'000));
        const Run run =
            withRoomFor(600, {"import", fleet.path(), "oil", file, "--skip-bad-rows", fleet.path("rejects.csv")});
        VERIFY_CONTAINS(run.error, "rejects.csv cannot be written");
        QVERIFY(fleet.file().records(oilKind()).empty() && !QFile::exists(fleet.path("rejects.csv")));
    }

    void aChangeThatDoesNotFitLeavesAFileThatIsWholeAlone() {
        TestFleet fleet;
        // More than SQLite's cache holds, so that the file is written to before the commit.
        const QString load = longLoad(fleet, 400'000);
        const QByteArray before = fileBytes(fleet.path());
        for (const int kibibytes : {100, 500}) {
            VERIFY_CONTAINS(withRoomFor(kibibytes, {"import", fleet.path(), "series", load}).error, "allows no more");
            QVERIFY(!QFile::exists(fleet.path() + "-journal"));
            QVERIFY(fileBytes(fleet.path()) == before);
        }
    }

    void aLeftoverJournalIsNotPlayedIntoANewFile() {
        TestFleet fleet;
        const QByteArray journal = hotJournal();
        QVERIFY(journal.size() > 10'000);
        for (const char* name : {"new.fleet", "copy.fleet", "restored.fleet"}) {
            fleet.write(QString(name) + "-journal", journal);
        }
        QCOMPARE(
            remanence({"import", fleet.path("new.fleet"), "assets", fleet.write("a.csv", "id,type\nT1,transformer\n")})
                .exitCode,
            0);
        VERIFY_CONTAINS(remanence({"backup", fleet.path(), fleet.path("copy.fleet")}).error, "copy.fleet.leftover");
        Progress progress;
        restore(fleet.path("restored.fleet"), fleet.path(), TestFleet::stamp().time, progress);
        for (const char* name : {"new.fleet", "copy.fleet", "restored.fleet"}) {
            QCOMPARE(sql(fleet.path(name), "PRAGMA integrity_check; SELECT id FROM assets"), "ok\nT1");
            QVERIFY(fileBytes(fleet.path(name) + ".leftover") == journal);
        }
    }

    void aWorkbookHasDecimalPointsInEveryLocale() {
        QCOMPARE(runProgram("printf", {"%.1f", "1"}).out, "1,0");
        TestFleet fleet("id,type,rated_mva\nT1,transformer,0.45\n");
        QCOMPARE(remanence({"export", fleet.path(), "assets", "--out", fleet.path("a.xlsx")}).exitCode, 0);
        VERIFY_CONTAINS(runProgram("unzip", {"-p", fleet.path("a.xlsx"), "xl/worksheets/sheet1.xml"}).out,
                        "<v>0.45</v>");
    }

    void aFailedDailyBackupIsToldAndStopsNoWork() {
        TestFleet fleet;
        fleet.write("test.fleet.backups", "a file in the folder's place");
        backdate(fleet.path());
        const Run run = remanence({"set", fleet.path(), "currency=RON"});
        VERIFY_CONTAINS(run.error, "backup of test.fleet failed");
        QCOMPARE(run.exitCode, 0);
        QCOMPARE(fleet.file().settings().text("currency"), "RON");
    }

    void noCopyIsOpenToMorePeopleThanItsFleet() {
        TestFleet folder("");
        const QString fleet = folder.copyOfKept(1);
        QFile::setPermissions(fleet, QFile::ReadOwner | QFile::WriteOwner);
        remanence({"backup", fleet, folder.path("copy.fleet")});
        backdate(fleet);
        remanence({"set", fleet, "currency=RON"});
        Progress progress;
        const QString replaced = restore(fleet, folder.path("copy.fleet"), TestFleet::stamp().time, progress);
        for (const QString& copy : {folder.path("copy.fleet"), backupFolderOf(fleet) + "/2020-01-01.fleet",
                                    backupFolderOf(fleet) + "/format-1.fleet", replaced}) {
            QCOMPARE(runProgram("stat", {"-c", "%a", copy}).out, "600\n");
        }
    }

    void allWhoShareAFleetMayUseItsBackups() {
        TestFleet folder("");
        const QString fleet = folder.copyOfKept(1);
        runProgram("chmod", {"660", fleet});
        remanence({"set", fleet, "currency=RON"});
        const QString backups = backupFolderOf(fleet);
        QCOMPARE(runProgram("stat", {"-c", "%a", backups, backups + "/format-1.fleet"}).out, "770\n660\n");
    }

    void anInterruptedDemoLeavesNoFleetAndItsDraftIsClearedAway() {
        TestFleet fleet;
        const QString sample = fleet.path("sample.fleet");
        QProcess demo;
        demo.start(programPath(), {"demo", sample, "--transformers", "300"});
        const QString draft = fill("%1.new-%2", sample, demo.processId());
        while (QFileInfo(draft).size() + QFileInfo(sample).size() < 1'000'000 && !demo.waitForFinished(5)) {
        }
        // One that is in use is left alone.
        remanence({"backup", fleet.path(), fleet.path("first.fleet")});
        QVERIFY(QFile::exists(draft));
        demo.kill();
        demo.waitForFinished();
        QVERIFY(!QFile::exists(sample));
        VERIFY_CONTAINS(remanence({"check", draft}).error, "never finished");
        remanence({"backup", fleet.path(), fleet.path("second.fleet")});
        QCOMPARE(namesIn(fleet.path(".")), (QStringList{"first.fleet", "second.fleet", "test.fleet"}));
    }

    void theDraftOfAKilledDailyBackupIsClearedAway() {
        TestFleet fleet;
        QDir().mkpath(backupFolderOf(fleet.path()));
        fleet.write("test.fleet.backups/2019-12-30.fleet.new-4711", "half");
        fleet.write("test.fleet.backups/2019-12-30.fleet.new-4711-journal", "half");
        backdate(fleet.path());
        remanence({"set", fleet.path(), "currency=RON"});
        QCOMPARE(namesIn(backupFolderOf(fleet.path())), QStringList{"2020-01-01.fleet"});
    }

    void aFileCutShortIsNeverCalledSound() {
        TestFleet fleet;
        for (const QString& whole : {fleet.path(), keptFile(1, "kept.fleet")}) {
            for (const int missing : {1, 100, 4095, 4096, 50'000}) {
                const QByteArray part = fileBytes(whole).chopped(missing);
                const QString cut = fleet.write("cut.fleet", part);
                VERIFY_CONTAINS(remanence({"check", cut}).error, "is damaged");
                QCOMPARE(remanence({"set", cut, "currency=RON"}).exitCode, 1);
                QVERIFY(fileBytes(cut) == part);
            }
        }
        const QByteArray part = fileBytes(fleet.path()).chopped(1);
        Progress progress;
        QVERIFY(fileBytes(restore(fleet.write("cut.fleet", part), fleet.path(), TestFleet::stamp().time, progress)) ==
                part);
        QCOMPARE(remanence({"check", fleet.path("cut.fleet")}).exitCode, 0);
    }

    void anUndoNeverLeavesSettingsThatContradictEachOther() {
        TestFleet fleet;
        remanence({"set", fleet.path(), "band_fair_below=0.08"});
        remanence({"set", fleet.path(), "band_good_below=0.05"});
        VERIFY_CONTAINS(remanence({"undo", fleet.path(), "--change", "2"}).error, "must rise from good to fair");
        QCOMPARE(fleet.file().settings().number("band_fair_below"), 0.08);
        // A file that is in that state already takes other changes, and can be mended.
        sql(fleet.path(), "DELETE FROM settings WHERE key = 'band_fair_below'");
        QCOMPARE(remanence({"check", fleet.path(), "--accept"}).exitCode, 0);
        QCOMPARE(remanence({"set", fleet.path(), "currency=RON"}).exitCode, 0);
        QCOMPARE(remanence({"set", fleet.path(), "band_good_below="}).exitCode, 0);
    }
};

const bool registered = registerSuite<NothingLostTest>("nothing_lost");

} // namespace
} // namespace remanence::test

#include "nothing_lost_test.moc"
