#include "core/actions/edits.h"
#include "core/base/notices.h"
#include "core/store/backups.h"
#include "core/store/check.h"
#include "tests/support/damage.h"

#include <QDir>

namespace remanence::test {
namespace {

using std::chrono::days;

const Instant december = utc("2025-12-01");
const Instant morning = utc("2026-02-01T06:00");

/// T1's hourly values in December, from one day to before another, counted from zero.
QByteArray hourly(const QString& kind, int fromDay, int toDay) {
    QByteArray csv = kind == "oil" ? "asset,time,h2\n" : "asset,time,load_pu\n";
    for (int hour = 24 * fromDay; hour < 24 * toDay; ++hour) {
        csv += "T1," + isoText(december + std::chrono::hours(hour)).toLatin1() + ",0." +
               QByteArray::number(100 + hour * hour % 797) + '\n';
    }
    return csv;
}

QString blockOf(const QString& kind) {
    return kind == "oil" ? "SELECT block FROM reading_blocks" : "SELECT block FROM asset_series";
}

Run importDays(TestFleet& fleet, const QString& kind, int fromDay, int toDay) {
    return remanence({"import", fleet.path(), kind, fleet.write("days.csv", hourly(kind, fromDay, toDay))});
}

QString exportOfDays(const QString& kind, int toDay) {
    TestFleet sound;
    sound.import(kind, hourly(kind, 0, toDay));
    return sound.exported(kind);
}

QString exportOf(const TestFleet& fleet, const QString& kind) {
    return remanence({"export", fleet.path(), kind}).out;
}

void backUpBeside(const TestFleet& fleet) {
    QDir().mkpath(backupFolderOf(fleet.path()));
    remanence({"backup", fleet.path(), backupFolderOf(fleet.path()) + "/mine.fleet"});
}

/// More than one flipped bit, so that only a backup can help.
void ruinBlock(const TestFleet& fleet, const QString& kind) {
    flipInBlock(fleet.path(), blockOf(kind), 0.5);
    flipInBlock(fleet.path(), blockOf(kind), 0.6);
}

void addKinds() {
    QTest::addColumn<QString>("kind");
    QTest::newRow("series") << "series";
    QTest::newRow("monitor") << "oil";
}

class DamageTest : public QObject {
    Q_OBJECT

private slots:

    void damageNeverMakesAnAssetLookBetter_data() {
        QTest::addColumn<bool>("wasAssessed");
        QTest::addColumn<QString>("band");
        QTest::newRow("its alarm was seen") << true << "critical";
        QTest::newRow("its alarm was not yet seen") << false << "unknown";
    }

    void damageNeverMakesAnAssetLookBetter() {
        QFETCH(bool, wasAssessed);
        QFETCH(QString, band);
        QByteArray csv = "asset,time,h2,ch4,c2h6,c2h4,c2h2\n";
        for (int step = -180; step < 180; ++step) {
            const int arcing = std::max(0, step);
            csv += fill("T1,%1,%2,5,4,%3,%4\n", isoText(december + std::chrono::hours(4 * step)), 12 + 2 * arcing,
                        6 + arcing / 2, arcing)
                       .toUtf8();
        }
        TestFleet fleet;
        fleet.import("oil", csv);
        if (wasAssessed) {
            remanence({"assess", fleet.path(), "--as-of", "2026-01-01"});
        }
        const QString figuresQuery = "SELECT round(failure_probability_1y, 6), health_score, health_band, gas_status, "
                                     "priority, work_due FROM assessments ORDER BY change_id DESC LIMIT 1";
        const QString figures = sql(fleet.path(), figuresQuery);
        flipInBlock(fleet.path(), "SELECT block FROM reading_blocks ORDER BY month DESC LIMIT 1", 0.5);
        for (const char* day : {"2026-01-02", "2026-01-03"}) {
            remanence({"assess", fleet.path(), "--as-of", day});
            const CsvRow verdict = plainCsv(exportOf(fleet, "assessments")).at(0);
            QCOMPARE(verdict.at("band"), band);
            QCOMPARE(exportOf(fleet, "assessments").count("record is damaged"), 1);
            if (wasAssessed) {
                QCOMPARE(sql(fleet.path(), figuresQuery), figures);
            }
        }
        const QString work = sql(fleet.path(), "SELECT action || ' ' || priority FROM open_recommendations");
        VERIFY_CONTAINS(work, "mend_series high");
        QCOMPARE(work.contains("take_out urgent"), wasAssessed);
    }

    void anImportKeepsADamagedBlockAndItsOwnRows_data() { addKinds(); }

    void anImportKeepsADamagedBlockAndItsOwnRows() {
        QFETCH(QString, kind);
        // The last place is the block's own checksum, which an index holds too.
        for (const double place : {0.0, 0.5, 1.0}) {
            TestFleet fleet;
            importDays(fleet, kind, 0, 27);
            flipInBlock(fleet.path(), blockOf(kind), place);
            const QString damaged = sql(fleet.path(), "SELECT hex((" + blockOf(kind) + "))");
            for (const int day : {27, 28}) {
                const Run run = importDays(fleet, kind, day, day + 1);
                QCOMPARE(run.exitCode, 0);
                VERIFY_CONTAINS(run.error, "damaged block is kept");
            }
            QCOMPARE(sql(fleet.path(), "SELECT hex(block) FROM damaged_blocks"), damaged);
            VERIFY_CONTAINS(remanence({"check", fleet.path()}).error, "in the month 2025-12 are damaged");
            QCOMPARE(remanence({"export", fleet.path(), kind}).exitCode, 1);
            // One bit needs no backup.
            QCOMPARE(remanence({"check", fleet.path(), "--mend"}).exitCode, 0);
            QCOMPARE(exportOf(fleet, kind), exportOfDays(kind, 29));
        }
    }

    void aBackupMendsABlockAndAnUndoLeavesWhatItGaveBack_data() { addKinds(); }

    void aBackupMendsABlockAndAnUndoLeavesWhatItGaveBack() {
        QFETCH(QString, kind);
        TestFleet fleet;
        importDays(fleet, kind, 0, 27);
        remanence({"backup", fleet.path(), fleet.path("elsewhere.fleet")});
        ruinBlock(fleet, kind);
        importDays(fleet, kind, 25, 28);
        QCOMPARE(remanence({"check", fleet.path(), "--mend"}).exitCode, 1);
        QCOMPARE(remanence({"check", fleet.path(), "--mend", "--from", fleet.path("elsewhere.fleet")}).exitCode, 0);
        QCOMPARE(exportOf(fleet, kind), exportOfDays(kind, 28));
        QCOMPARE(remanence({"undo", fleet.path()}).exitCode, 0);
        QCOMPARE(exportOf(fleet, kind), exportOfDays(kind, 27));
        QCOMPARE(remanence({"undo", fleet.path()}).exitCode, 0);
        VERIFY_CONTAINS(remanence({"check", fleet.path()}).out, "Samples: 0;");
    }

    void anOlderBackupGivesBackWhatItHasAndAnImportTheRest_data() { addKinds(); }

    void anOlderBackupGivesBackWhatItHasAndAnImportTheRest() {
        QFETCH(QString, kind);
        TestFleet fleet;
        importDays(fleet, kind, 0, 26);
        backUpBeside(fleet);
        importDays(fleet, kind, 26, 27);
        ruinBlock(fleet, kind);
        const Run partly = remanence({"check", fleet.path(), "--mend"});
        QCOMPARE(partly.exitCode, 1);
        VERIFY_CONTAINS(partly.out, "624 of the 648");
        QCOMPARE(importDays(fleet, kind, 26, 27).error, "");
        QCOMPARE(exportOf(fleet, kind), exportOfDays(kind, 27));
        QVERIFY(isSound(fleet.path()));
    }

    void noUndoOrRemovalLosesADamagedBlock_data() { addKinds(); }

    void noUndoOrRemovalLosesADamagedBlock() {
        QFETCH(QString, kind);
        TestFleet fleet;
        importDays(fleet, kind, 0, 26);
        importDays(fleet, kind, 26, 27);
        backUpBeside(fleet);
        ruinBlock(fleet, kind);
        VERIFY_CONTAINS(remanence({"undo", fleet.path()}).error, "are damaged");
        importDays(fleet, kind, 27, 28);
        VERIFY_CONTAINS(remanence({"undo", fleet.path(), "--change", "3"}).error, "are damaged");
        removeRecord(fleet.file(), assetKind(), fleet.file().records(assetKind()).front(), TestFleet::stamp());
        QVERIFY(isSound(fleet.path()));
        for (int undone = 0; undone < 2; ++undone) {
            QCOMPARE(remanence({"undo", fleet.path()}).exitCode, 0);
            QCOMPARE(remanence({"export", fleet.path(), kind}).exitCode, 1);
        }
        QCOMPARE(remanence({"check", fleet.path(), "--mend"}).exitCode, 0);
        QCOMPARE(exportOf(fleet, kind), exportOfDays(kind, 27));
    }

    void aSingleSampleGoesBesideADamagedMonitorUntilThatIsGivenUp() {
        TestFleet fleet;
        importDays(fleet, "oil", 0, 27);
        ruinBlock(fleet, "oil");
        const QString sample = fleet.write("lab.csv", "asset,time,h2\nT1,2025-12-30,77\n");
        VERIFY_CONTAINS(remanence({"import", fleet.path(), "oil", sample}).error, "damaged block is kept");
        VERIFY_CONTAINS(remanence({"check", fleet.path(), "--accept"}).out, "given up");
        QCOMPARE(plainCsv(exportOf(fleet, "oil")).at(0).at("h2"), "77");
    }

    void aChangedRowIsRefusedWhereItIsUsedAndNoWriteVouchesForIt() {
        for (const char* edit :
             {"UPDATE oil SET c2h2 = 0 WHERE c2h2 = 120.5", "UPDATE oil SET c2h2 = '12o' WHERE h2 = 9",
              "DELETE FROM oil WHERE c2h2 = 120.5", "UPDATE oil SET asset = 'T3' WHERE h2 = 9",
              "INSERT INTO oil (asset, time, c2h2) VALUES ('T1', '2026-01-09T00:00:00Z', 0)"}) {
            TestFleet fleet("id,type\nT1,transformer\nT2,transformer\n");
            fleet.import("oil", "asset,time,h2,c2h2\nT1,2025-06-01,8,0\nT1,2026-01-05,9,120.5\nT2,2026-01-05,7,0\n");
            backUpBeside(fleet);
            fleet.import("oil", "asset,time,h2\nT1,2026-01-20,11\n");
            const QString sound = fleet.exported("oil");
            QCOMPARE(sql(fleet.path(), edit), "");
            const Run verdict = remanence({"study", fleet.path(), "verdict", "--asset", "T1"});
            QCOMPARE(verdict.exitCode, 1);
            VERIFY_CONTAINS(verdict.error, "table oil with asset “T1”");
            VERIFY_CONTAINS(verdict.error, "damaged, or another program has changed it");
            QCOMPARE(remanence({"export", fleet.path(), "oil", "--asset", "T2"}).exitCode, 0);
            QVERIFY(!refusalOf([&] { fleet.import("oil", "asset,time,h2\nT1,2026-01-21,12\n"); }).isEmpty());
            fleet.edit(assetKind(), "T1", {{"name", "Main"}});
            QVERIFY(!isSound(fleet.path()));
            QCOMPARE(remanence({"check", fleet.path(), "--mend"}).exitCode, 0);
            QCOMPARE(fleet.exported("oil"), sound);
            VERIFY_CONTAINS(fleet.exported("assets"), "Main");
        }
    }

    void whatAnotherProgramWroteCanBeAccepted() {
        TestFleet fleet;
        sql(fleet.path(),
            "CREATE VIEW mine AS SELECT id FROM assets; CREATE INDEX by_type ON assets (type); ANALYZE; VACUUM");
        fleet.edit(assetKind(), "T1", {{"name", "Main"}});
        QVERIFY(isSound(fleet.path()));
        sql(fleet.path(), "UPDATE assets SET rated_mva = 63");
        const QByteArray before = fileBytes(fleet.path());
        VERIFY_CONTAINS(remanence({"check", fleet.path(), "--mend"}).error, "--accept");
        QVERIFY(fileBytes(fleet.path()) == before);
        QCOMPARE(remanence({"check", fleet.path(), "--accept"}).exitCode, 0);
        QCOMPARE(fleet.file().records(assetKind()).front().number("rated_mva"), 63.0);
    }

    void aWrongCountCostsNoSoundBlock() {
        TestFleet fleet;
        importDays(fleet, "series", 0, 27);
        sql(fleet.path(), "UPDATE asset_series SET samples = 7");
        QCOMPARE(remanence({"check", fleet.path(), "--accept"}).exitCode, 0);
        QCOMPARE(exportOf(fleet, "series"), exportOfDays("series", 27));
    }

    void aLostChecksumCostsNoNewRow() {
        TestFleet fleet;
        backUpBeside(fleet);
        fleet.import("oil", "asset,time,c2h2\nT1,2026-01-05,120.5\n");
        sql(fleet.path(), "DELETE FROM checksums WHERE table_name = 'oil'");
        QCOMPARE(remanence({"check", fleet.path(), "--mend"}).exitCode, 1);
        QCOMPARE(remanence({"check", fleet.path(), "--mend", "--accept"}).exitCode, 0);
        VERIFY_CONTAINS(fleet.exported("oil"), "120.5");
    }

    void anotherToolsOwnTableStaysItsOwnThroughAMigration() {
        TestFleet folder("");
        const QString fleet = folder.copyOfKept(2);
        sql(fleet, "CREATE TABLE theirs (x); CREATE VIEW mine AS SELECT id FROM assets");
        QVERIFY(isSound(fleet));
        QCOMPARE(sql(fleet, "INSERT INTO theirs VALUES (1); DROP VIEW mine"), "");
        QVERIFY(isSound(fleet));
    }

    void aFlipInTheSchemaOrTheFormatIsRefusedAndMended() {
        TestFleet fleet;
        fleet.import("oil", "asset,time,c2h2\nT1,2026-01-05,120.5\n");
        const QString sound = fleet.exported("oil");
        const QByteArray bytes = fileBytes(fleet.path());
        const auto inLastCopyOf = [&bytes](const char* text, int offset) {
            return 8 * (bytes.lastIndexOf(text) + offset);
        };
        constexpr qint64 lowestBitOfFormat = 8 * 63;
        for (const qint64 bit :
             {inLastCopyOf("\"breakdown_kv\" REAL", 2), inLastCopyOf("CREATE TABLE tests", 2), lowestBitOfFormat}) {
            const QString path = fleet.write("flipped.fleet", bytes);
            flipBit(path, bit);
            VERIFY_CONTAINS(remanence({"export", path, "oil"}).error, "--mend");
            QCOMPARE(remanence({"check", path, "--mend"}).error, "");
            QCOMPARE(remanence({"export", path, "oil"}).out, sound);
        }
    }

    void aPageOfZerosIsMended() {
        TestFleet folder("");
        const QString fleet = folder.copyOfKept(2);
        remanence({"set", fleet, "currency=RON"});
        const QString sound = remanence({"export", fleet, "fra"}).out;
        const qsizetype page =
            sql(fleet, "SELECT pageno FROM dbstat WHERE name = 'fra' AND pagetype = 'leaf' LIMIT 1 OFFSET 2").toInt();
        folder.write("old.fleet", fileBytes(fleet).replace((page - 1) * 4096, 4096, QByteArray(4096, 0)));
        QCOMPARE(remanence({"export", fleet, "fra"}).exitCode, 1);
        QCOMPARE(remanence({"check", fleet, "--mend"}).error, "");
        QVERIFY(remanence({"export", fleet, "fra"}).out == sound);
        VERIFY_CONTAINS(remanence({"set", fleet}).out, "currency=RON");
    }

    void sevenRunsSeeEveryBlockWhateverTheClockDoes() {
        TestFleet folder("");
        const QString path = folder.copyOfKept(2);
        QVERIFY(isSound(path));
        sql(path, "UPDATE asset_series SET block = CAST(x'00' || block AS BLOB) WHERE rowid % 30 = 0");
        const qsizetype damaged = sql(path, "SELECT count(*) FROM asset_series WHERE rowid % 30 = 0").toInt();
        QVERIFY(damaged >= 7);
        for (const int step : {0, -400, 1}) {
            sql(path, "DELETE FROM verification");
            QSet<QString> named;
            for (int run = 0; run < 7; ++run) {
                // As if it had been backed up, which would verify all of it.
                setWrittenAt(path, morning + days(run * step));
                QStringList lines;
                const NoticeListener listener(
                    [&lines](const QString& said) { lines += said.split('\n').filter("are damaged"); });
                FleetFile fleet(path);
                Progress progress;
                verifyDailyShare(fleet, morning + days(run * step), progress);
                named += QSet(lines.begin(), lines.end());
                QVERIFY(run > 0 || named.size() < damaged);
            }
            QCOMPARE(named.size(), damaged);
        }
        QVERIFY(QDir().mkdir(folder.path("in")));
        for (const QStringList& verb : {QStringList{"assess", path}, {"update", path, folder.path("in")}}) {
            VERIFY_CONTAINS(remanence(verb).error, "are damaged");
        }
    }

    void damageIsNeverBackedUpInPlaceOfASoundCopy() {
        TestFleet fleet;
        importDays(fleet, "series", 0, 27);
        for (int day = 0; day < 3; ++day) {
            QCOMPARE(runDay(fleet.path(), morning + days(day)), "");
        }
        const QStringList sound = dailyBackups(fleet.path());
        ruinBlock(fleet, "series");
        for (int day = 3; day < 10; ++day) {
            VERIFY_CONTAINS(runDay(fleet.path(), morning + days(day)), "No backup of test.fleet was made");
        }
        QCOMPARE(dailyBackups(fleet.path()), sound);
        VERIFY_CONTAINS(remanence({"backup", fleet.path(), fleet.path("copy.fleet")}).error, "2025-12 are damaged");
        QVERIFY(!QFile::exists(fleet.path("copy.fleet")));
        QCOMPARE(remanence({"check", fleet.path(), "--mend"}).exitCode, 0);
    }

    void backupsGoOnAfterTheClockWasWrong() {
        for (const int wrongBy : {3650, 3, -3650}) {
            TestFleet fleet;
            for (int day = 0; day < 6; ++day) {
                runDay(fleet.path(), morning + days(wrongBy + day));
            }
            QString before = isoText(morning + days(wrongBy + 5));
            for (int day = 6; day < 12; ++day) {
                QCOMPARE(runDay(fleet.path(), morning + days(day)), "");
                QStringList held;
                for (const QString& name : dailyBackups(fleet.path())) {
                    held << FleetFile(backupFolderOf(fleet.path()) + '/' + name).settings().text("name");
                }
                QCOMPARE(held.size(), 5);
                QVERIFY2(held.contains(before), qPrintable(before + " is not in " + held.join(' ')));
                before = isoText(morning + days(day));
            }
        }
    }

    void aFleetThatAnotherToolHoldsWithAWriteAheadLogWorks() {
        TestFleet fleet;
        const Database other(fleet.path());
        QCOMPARE(other.scalar("PRAGMA journal_mode = WAL"), "wal");
        QCOMPARE(other.scalar("SELECT count(*) FROM assets"), 1);
        QCOMPARE(importDays(fleet, "series", 0, 400).exitCode, 0);
        QVERIFY(QFileInfo(fleet.path() + "-wal").size() > 0);
        VERIFY_CONTAINS(remanence({"check", fleet.path()}).out, "Samples: 9600");
        QCOMPARE(remanence({"assess", fleet.path()}).error, "");
        QCOMPARE(remanence({"backup", fleet.path(), fleet.path("copy.fleet")}).exitCode, 0);
        QCOMPARE(sql(fleet.path("copy.fleet"), "PRAGMA journal_mode"), "delete");
        VERIFY_CONTAINS(remanence({"check", fleet.path("copy.fleet")}).out, "Samples: 9600");
    }
};

const bool registered = registerSuite<DamageTest>("damage");

} // namespace
} // namespace remanence::test

#include "damage_test.moc"
