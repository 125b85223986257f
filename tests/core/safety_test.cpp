#include "core/actions/assess.h"
#include "core/actions/edits.h"
#include "core/output/exports.h"
#include "core/store/backups.h"
#include "core/store/check.h"
#include "tests/support/failing_disk.h"
#include "tests/support/test_fleet.h"

#include <QBuffer>
#include <QDir>
#include <QElapsedTimer>
#include <QProcess>
#include <QThread>
#include <random>
#include <sqlite3.h>

namespace remanence::test {
namespace {

using namespace std::chrono_literals;

const Instant today = utc("2024-03-01");
constexpr auto twoUnits =
    "id,type,rated_mva,commissioned,prior_life_h\nT1,transformer,40,2000,170000\nT2,transformer,40,2000,\n";

QByteArray loadOf(const char* asset, int hours) {
    QByteArray csv = "asset,time,load_pu\n";
    for (int hour = 0; hour < hours; ++hour) {
        csv += asset + (',' + isoText(today - std::chrono::hours(hour)).toLatin1()) + ",0." +
               QByteArray::number(500 + hour * 37 % 400) + '\n';
    }
    return csv;
}

/// Refuses a fleet that is not sound.
QByteArray stateOf(const QString& path) {
    const FleetFile fleet(path);
    Progress progress;
    QBuffer out;
    out.open(QIODevice::WriteOnly);
    out.write(checkFleet(fleet, progress).section(' ', 1).toUtf8() + QByteArray::number(fleet.revision()));
    for (const Kind* kind : {&assetKind(), &assessmentKind(), &recommendationKind()}) {
        writeCsv(exportRows(fleet, *kind, {}, progress), out, {});
    }
    return out.data();
}

/// A fresh copy of the fleet, under the same name each time.
QString copyOf(TestFleet& fleet) {
    const QString path = fleet.path("copy.fleet");
    QFile::remove(path);
    QFile::copy(fleet.path(), path);
    return path;
}

void start(QProcess& process, const QStringList& arguments) {
    process.start(programPath(), arguments);
    process.waitForStarted();
}

class SafetyTest : public QObject {
    Q_OBJECT

private slots:

    void aKilledProgramLeavesTheFleetBeforeOrAfter() {
        TestFleet fleet(twoUnits);
        fleet.import("series", loadOf("T1", 30'000));
        const QString more = fleet.write("more.csv", loadOf("T2", 30'000));
        const QString copy = copyOf(fleet);
        const QByteArray before = stateOf(copy);
        std::mt19937_64 random(1);
        for (const QStringList& verb :
             {QStringList{"import", copy, "series", more}, {"assess", copy, "--as-of", "2024-03-01"}, {"undo", copy}}) {
            copyOf(fleet);
            QElapsedTimer whole;
            whole.start();
            QCOMPARE(remanence(verb).exitCode, 0);
            const auto lastsUs = static_cast<std::uint64_t>(whole.nsecsElapsed() / 1000);
            const QByteArray later = stateOf(copy);
            QVERIFY(later != before);
            for (int round = 0; round < 16; ++round) {
                copyOf(fleet);
                QProcess process;
                start(process, verb);
                // Every other round waits for the writing, which is a small part of the time.
                for (whole.start(); round % 2 == 0 && !QFile::exists(copy + "-journal") &&
                                    std::cmp_less(whole.nsecsElapsed() / 1000, 2 * lastsUs);) {
                    QThread::usleep(50);
                }
                QThread::usleep(random() % (round % 2 == 0 ? 4000 : lastsUs));
                process.kill();
                process.waitForFinished();
                const QByteArray found = stateOf(copy);
                QVERIFY(found == before || found == later);
                QFile::remove(copy + "-journal");
            }
        }
    }

    void eachWriteMayFail() {
        TestFleet fleet(twoUnits);
        fleet.import("series", loadOf("T1", 900));
        const QByteArray before = stateOf(fleet.path());
        Progress progress;
        const std::vector<std::function<void(FleetFile&)>> changes{
            [&](FleetFile& file) {
                importFiles(file, {&seriesKind(), {intake::Source::memory("more", loadOf("T2", 50))}},
                            TestFleet::stamp(), progress);
            },
            [&](FleetFile& file) { assessFleet(file, today, TestFleet::stamp(), progress); },
            [](FleetFile& file) { undoChange(file, {}, TestFleet::stamp()); }};
        for (const auto& change : changes) {
            const auto attempt = [&change](const QString& path) {
                return refusalOf([&] {
                    FleetFile file(path);
                    change(file);
                });
            };
            const QString copy = copyOf(fleet);
            QCOMPARE(attempt(copy), QString());
            const QByteArray later = stateOf(copy);
            for (const auto& [errorCode, lasts] : {std::pair(SQLITE_FULL, false), {SQLITE_IOERR, true}}) {
                int write = 0;
                for (bool failed = true; failed; ++write) {
                    copyOf(fleet);
                    std::optional<FailingDisk> disk(std::in_place, write, errorCode, lasts);
                    const QString refusal = attempt(copy);
                    failed = FailingDisk::hasFailed();
                    disk.reset();
                    // Once the disk works again, the file must be whole without a journal.
                    QVERIFY(lasts || QFileInfo(copy + "-journal").size() == 0);
                    QCOMPARE(stateOf(copy), refusal.isEmpty() ? later : before);
                    QFile::remove(copy + "-journal");
                }
                QVERIFY(write > 10);
            }
        }
    }

    void twoProgramsMayWriteAtOnce() {
        TestFleet fleet(twoUnits);
        std::array<QProcess, 4> writers;
        start(writers[0], {"import", fleet.path(), "series", fleet.write("1.csv", loadOf("T1", 20'000))});
        start(writers[1], {"import", fleet.path(), "series", fleet.write("2.csv", loadOf("T2", 20'000))});
        start(writers[2], {"set", fleet.path(), "currency=RON"});
        start(writers[3], {"backup", fleet.path(), fleet.path("during.fleet")});
        for (QProcess& writer : writers) {
            QVERIFY(writer.waitForFinished(120'000) && writer.exitCode() == 0);
        }
        VERIFY_CONTAINS(QString(stateOf(fleet.path())), "Samples: 40000");
        QCOMPARE(remanence({"check", fleet.path("during.fleet")}).exitCode, 0);
    }

    void aReadOnlyFleetIsReadAndNotChanged() {
        TestFleet fleet(twoUnits);
        const FailingDisk disk(1000, 0, false);
        FailingDisk::makeReadOnly();
        FleetFile file(fleet.path());
        QCOMPARE(file.records(assetKind()).size(), 2);
        VERIFY_CONTAINS(refusalOf([&] { undoChange(file, {}, TestFleet::stamp()); }), "is read-only");
    }

    void aFleetThatVanishesSaysSo() {
        TestFleet fleet(twoUnits);
        QFile::rename(fleet.path(), fleet.path("moved.fleet"));
        VERIFY_CONTAINS(refusalOf([&] { undoChange(fleet.file(), {}, TestFleet::stamp()); }),
                        "has been moved or removed");
        QVERIFY(!QFile::exists(fleet.path()));
        QCOMPARE(FleetFile(fleet.path("moved.fleet")).records(assetKind()).size(), 2);
    }

    void aDamagedBlockIsNamedAndTheRestStaysUsable() {
        TestFleet fleet(twoUnits);
        fleet.import("series", loadOf("T1", 2000));
        runProgram("sqlite3", {fleet.path(), "UPDATE asset_series SET block = substr(block, 1, 20) || x'00' || "
                                             "substr(block, 22) WHERE month = 202401"});
        const Run check = remanence({"check", fleet.path()});
        QCOMPARE(check.exitCode, 1);
        VERIFY_CONTAINS(check.error, "load_pu for T1 in the month 2024-01 are damaged");
        const Findings thermal = fleet.study("thermal", today);
        QVERIFY(thermal.hasNote("damaged_series"));
        QCOMPARE(number(thermal.result("gap_h")), 31 * 24 + 1);
        fleet.assess(today);
        VERIFY_CONTAINS(fleet.exported("recommendations"), "mend_series");
        fleet.import("series", loadOf("T1", 2000));
        QCOMPARE(remanence({"check", fleet.path()}).exitCode, 0);
    }

    void aNewerFormatAndAStrangersFileAreLeftUntouched() {
        TestFleet fleet;
        runProgram("sqlite3", {fleet.path(), "PRAGMA user_version = 99"});
        runProgram("sqlite3", {fleet.path("other.db"), "CREATE TABLE assets (id)"});
        for (const auto& [path, cause] :
             {std::pair(fleet.path(), "newer version"), {fleet.path("other.db"), "not a fleet file"}}) {
            const QByteArray before = fileBytes(path);
            for (const QStringList& verb : {QStringList{"check", path},
                                            {"set", path, "currency=EUR"},
                                            {"assess", path},
                                            {"backup", path, fleet.path("new.fleet")}}) {
                VERIFY_CONTAINS(remanence(verb).error, cause);
            }
            QCOMPARE(fileBytes(path), before);
        }
    }

    void backupsRotateAndRestoreEvenAWreck() {
        TestFleet fleet;
        const QDir folder(backupFolderOf(fleet.path()));
        for (int day = 1; day <= 7; ++day) {
            QFile file(fleet.path());
            QVERIFY(file.open(QIODevice::Append) &&
                    file.setFileTime(QDateTime({2020, 1, day}, {12, 0}, Qt::UTC), QFile::FileModificationTime));
            file.close();
            changeSettings(fleet.file(), {{"name", QString::number(day)}}, {}, TestFleet::stamp());
        }
        QCOMPARE(folder.entryList({"2020*"}).join(' ').remove("2020-01-").remove(".fleet"), "03 04 05 06 07");
        QCOMPARE(remanence({"backup", fleet.path(), folder.filePath("2020-01-03.fleet")}).exitCode, 1);
        Progress progress;
        const QString kept = restore(fleet.path(), folder.filePath("2020-01-07.fleet"), today, progress);
        QCOMPARE(fleet.file().settings().text("name") + FleetFile(kept).settings().text("name"), "67");
        fleet.write("wreck.fleet", QByteArray(9000, 'x'));
        restore(fleet.path("wreck.fleet"), kept, today, progress);
        QCOMPARE(FleetFile(fleet.path("wreck.fleet")).settings().text("name"), "7");
    }
};

const bool registered = registerSuite<SafetyTest>("safety");

} // namespace
} // namespace remanence::test

#include "safety_test.moc"
