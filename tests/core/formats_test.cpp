#include "core/actions/edits.h"
#include "core/store/backups.h"
#include "core/store/check.h"
#include "core/store/formats.h"
#include "tests/support/failing_disk.h"
#include "tests/support/test_fleet.h"

#include <QDir>
#include <QProcess>
#include <sqlite3.h>

namespace remanence::test {
namespace {

constexpr auto schemaQuery = "SELECT sql FROM sqlite_schema ORDER BY name";

/// The cells of a CSV text, read without the product's reader.
std::vector<QStringList> cellsOf(const QString& csv) {
    static const QRegularExpression cell("(\"(?:[^\"]|\"\")*\"|[^,\n]*)([,\n])");
    std::vector<QStringList> rows(1);
    for (const auto& match : cell.globalMatch(csv)) {
        rows.back() << match.captured(1);
        if (match.captured(2) == "\n") {
            rows.emplace_back();
        }
    }
    rows.pop_back();
    return rows;
}

QString sqlTypeOf(const Field& field) {
    if (field.type == FieldType::Flag || field.key == "change_id") {
        return "INTEGER";
    }
    return field.isNumeric() ? "REAL" : "TEXT";
}

void addReleasedFormats() {
    QTest::addColumn<int>("format");
    for (const QString& folder : QDir("tests/formats").entryList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        QTest::newRow(qPrintable(folder)) << folder.toInt();
    }
}

/// A reason is stored as a code with figures, and its words may be improved.
QString figuresIn(QString sentence) {
    static const QRegularExpression words(R"([^\d]+)");
    return sentence.replace(words, " ").trimmed();
}

class FormatsTest : public QObject {
    Q_OBJECT

private slots:

    void theStepsMakeTheTablesThatAreDeclared() {
        TestFleet fleet("");
        for (const Kind* kind : storedKinds()) {
            QStringList columns;
            for (const Field& field : kind->fields) {
                columns << fill("%1 %2 %3", field.key, sqlTypeOf(field), int{field.required});
            }
            columns.sort();
            const QString table = '\'' + kind->table() + '\'';
            QCOMPARE(sql(fleet.path(), "SELECT name || ' ' || type || ' ' || [notnull] FROM pragma_table_info(" +
                                           table + ") ORDER BY 1"),
                     columns.join('\n'));
            QCOMPARE(sql(fleet.path(), "SELECT part.name FROM pragma_index_list(" + table +
                                           ") AS list, pragma_index_info(list.name) AS part WHERE origin = 'u'"),
                     kind->key.join('\n'));
        }
    }

    void releasedStepsStayAsTheyWere_data() { addReleasedFormats(); }

    void releasedStepsStayAsTheyWere() {
        QFETCH(int, format);
        TestFleet fresh("");
        for (const QFileInfo& step :
             QDir("core/store/migrations").entryInfoList(QDir::Files, QDir::Name).first(format)) {
            QCOMPARE(sql(fresh.path("replayed.db"), ".read " + step.filePath()), "");
        }
        const QString old = fresh.copyOfKept(format);
        QCOMPARE(sql(fresh.path("replayed.db"), schemaQuery), sql(old, schemaQuery));
        QCOMPARE(remanence({"check", old}).exitCode, 0);
        QCOMPARE(sql(old, schemaQuery), sql(fresh.path(), schemaQuery));
    }

    void oldExportsHoldOnTheirOldColumns_data() { addReleasedFormats(); }

    void oldExportsHoldOnTheirOldColumns() {
        QFETCH(int, format);
        TestFleet folder("");
        const QString fleet = folder.copyOfKept(format);
        const QFileInfoList exports = QDir(keptFile(format, "exports")).entryInfoList(QDir::Files);
        QVERIFY(exports.size() >= 28);
        for (const QFileInfo& kept : exports) {
            const auto old = cellsOf(fileText(kept.filePath()));
            const auto now = cellsOf(remanence({"export", fleet, kept.baseName()}).out);
            QVERIFY2(old.size() > 1 && now.size() == old.size(), qPrintable(kept.baseName()));
            for (qsizetype column = 0; column < old.front().size(); ++column) {
                const qsizetype place = now.front().indexOf(old.front()[column]);
                QVERIFY2(place >= 0, qPrintable(kept.baseName() + ' ' + old.front()[column]));
                for (std::size_t row = 1; row < old.size(); ++row) {
                    const bool isSentence = old.front()[column] == "reason" || old.front()[column] == "summary";
                    QCOMPARE(isSentence ? figuresIn(now[row][place]) : now[row][place],
                             isSentence ? figuresIn(old[row][column]) : old[row][column]);
                }
            }
        }
        QCOMPARE(remanence({"export", fleet, "network"}).out, fileText(keptFile(format, "network.m")));
        QCOMPARE(remanence({"export", fleet, "recording", "--incident", "I-010"}).out,
                 fileText(keptFile(format, "waveforms.csv")));
    }

    void anOlderFileIsBackedUpFirstAndOnce() {
        TestFleet folder("");
        const QString fleet = folder.copyOfKept(1);
        const QString before = sql(fleet, ".dump");
        std::array<QProcess, 3> programs;
        for (QProcess& program : programs) {
            program.start(programPath(), {"check", fleet});
        }
        for (QProcess& program : programs) {
            QVERIFY(program.waitForFinished(120'000) && program.exitCode() == 0);
        }
        QCOMPARE(sql(fleet, "PRAGMA user_version").toInt(), latestFormat());
        const QDir backups(backupFolderOf(fleet));
        QCOMPARE(backups.entryList(QDir::Files), QStringList{"format-1.fleet"});
        // Looking into the backup does not migrate it too.
        const QString backup = backups.filePath("format-1.fleet");
        QCOMPARE(remanence({"check", backup}).exitCode, 0);
        VERIFY_CONTAINS(remanence({"set", backup, "currency=RON"}).error, "Restore it");
        QCOMPARE(sql(backup, "PRAGMA user_version"), "1");
        QVERIFY(sql(backup, ".dump") == before);
    }

    void anOldChangeUndoesByItsNumber() {
        TestFleet folder("");
        FleetFile fleet(folder.copyOfKept(1));
        // Change 40 had replaced 13.25 MVA by 14, and added a sample.
        undoChange(fleet, 40, TestFleet::stamp());
        QCOMPARE(fleet.series(Owner::asset("007"), Channel::PowerMva).value, (std::vector{12.5, 13.25}));
        undoChange(fleet, 51, TestFleet::stamp());
        QCOMPARE(sql(fleet.path(), "SELECT DISTINCT status FROM recommendations"), "proposed");
    }

    void everyOldChangeStillUndoes_data() { addReleasedFormats(); }

    void everyOldChangeStillUndoes() {
        QFETCH(int, format);
        TestFleet folder("");
        FleetFile fleet(folder.copyOfKept(format));
        while (std::ranges::any_of(fleet.journal(), &JournalEntry::isStandingImportOrEdit)) {
            undoChange(fleet, {}, TestFleet::stamp());
        }
        for (const Kind* kind : storedKinds()) {
            // Work for a group of assets is the assessment's own.
            if (kind != &recommendationKind() && kind != &recommendationHistoryKind()) {
                QVERIFY2(fleet.records(*kind).empty(), qPrintable(kind->name));
            }
        }
        QVERIFY(fleet.extents().empty() && fleet.givenSettings().empty());
        Progress progress;
        QCOMPARE(findDamage(fleet, progress), QStringList());
    }

    void aMigrationKeepsADamagedBlockAndVouchesForNoDamagedFile() {
        TestFleet folder("");
        const QString fleet = folder.copyOfKept(2);
        const QString block = "SELECT hex(block) FROM asset_series WHERE rowid = 5";
        sql(fleet, "UPDATE asset_series SET block = CAST(x'00' || block AS BLOB) WHERE rowid = 5");
        const QString damaged = sql(fleet, block);
        VERIFY_CONTAINS(remanence({"check", fleet}).error, "are damaged");
        QCOMPARE(sql(fleet, "PRAGMA user_version").toInt(), latestFormat());
        QCOMPARE(sql(fleet, block), damaged);

        const QString astray = folder.copyOfKept(2, "astray.fleet");
        sql(astray, "PRAGMA writable_schema = ON; UPDATE sqlite_schema SET sql = replace(sql, '(asset)', '(cause)') "
                    "WHERE name = 'incidents_by_asset'");
        const QByteArray before = fileBytes(astray);
        VERIFY_CONTAINS(remanence({"assess", astray}).error, "is damaged");
        QVERIFY(fileBytes(astray) == before);
        QCOMPARE(remanence({"check", astray, "--mend"}).exitCode, 0);
        QCOMPARE(remanence({"export", astray, "incidents"}).out, remanence({"export", fleet, "incidents"}).out);
    }

    void anOldAssessmentTakesAlongWhatItCreated() {
        TestFleet folder("");
        const QString fleet = folder.copyOfKept(1);
        const QString createdBy36 =
            "SELECT count(*) FROM recommendations WHERE id IN ('R-0015', 'R-0016', 'R-0017', 'R-0018')";
        QCOMPARE(sql(fleet, createdBy36), "4");
        for (const char* change : {"53", "36"}) {
            QCOMPARE(remanence({"undo", fleet, "--change", change}).exitCode, 0);
        }
        QCOMPARE(sql(fleet, createdBy36), "0");
        QCOMPARE(sql(fleet, "SELECT DISTINCT change_id FROM assessments"), "35");
    }

    void anOlderFileThatCannotBeMigratedIsReadAndLeftAlone() {
        TestFleet folder("");
        const QString readOnly = folder.copyOfKept(1, "read-only.fleet");
        QFile::setPermissions(readOnly, QFile::ReadOwner);
        const QString withoutBackup = folder.copyOfKept(1, "blocked.fleet");
        folder.write("blocked.fleet.backups", "a file in the folder's place");
        for (const auto& [fleet, cause] : {std::pair(readOnly, "is read-only"), {withoutBackup, "takes the backups"}}) {
            // The report's workers each open the fleet.
            QCOMPARE(remanence({"report", fleet, "--out", folder.path("r.pdf"), "--as-of", "2026-06-01"}).exitCode, 0);
            QCOMPARE(remanence({"backup", fleet, fleet + ".copy"}).exitCode, 0);
            QCOMPARE(sql(fleet + ".copy", "SELECT count(*) FROM plan_work"), "30");
            VERIFY_CONTAINS(remanence({"assess", fleet}).error, cause);
            QVERIFY(fileBytes(fleet) == fileBytes(keptFile(1, "kept.fleet")));
        }
    }

    void anOlderBackupIsRestoredAndStaysAsItIs() {
        TestFleet fleet;
        const QString backup = fleet.copyOfKept(1);
        Progress progress;
        restore(fleet.path(), backup, TestFleet::stamp().time, progress);
        QCOMPARE(sql(fleet.path(), "PRAGMA user_version").toInt(), latestFormat());
        QCOMPARE(fleet.file().records(assetKind()).size(), 27U);
        QVERIFY(fileBytes(backup) == fileBytes(keptFile(1, "kept.fleet")));
    }

    void eachWriteOfAMigrationMayFail() {
        TestFleet folder("");
        // Emptied, so that the backup is a few dozen writes.
        const QString small = folder.copyOfKept(1, "small.fleet");
        sql(small, "DELETE FROM change_rows; DELETE FROM asset_series; DELETE FROM site_series; DELETE FROM fra; "
                   "DELETE FROM oil; DELETE FROM breaker_log; VACUUM");
        const QByteArray original = fileBytes(small);
        const QString contents = "SELECT plan, line, year, asset, action, cost, benefit, recommendation, reason FROM "
                                 "plan_work; PRAGMA integrity_check";
        const QString before = sql(small, contents);
        int write = 0;
        for (bool failed = true; failed; ++write) {
            const QString fleet = folder.write("failing.fleet", original);
            std::optional<FailingDisk> disk(std::in_place, write, SQLITE_FULL, false);
            QCOMPARE(FleetFile(fleet).records(frozenWorkKind()).size(), 30U);
            failed = FailingDisk::hasFailed();
            disk.reset();
            QVERIFY(!QFile::exists(fleet + "-journal"));
            QCOMPARE(sql(fleet, contents), before);
            // Either it is as it was, or it is migrated and has its backup.
            QVERIFY(sql(fleet, "PRAGMA user_version") == "1" ||
                    QFile::exists(backupFolderOf(fleet) + "/format-1.fleet"));
            QDir(backupFolderOf(fleet)).removeRecursively();
        }
        QVERIFY(write > 20);
    }
};

const bool registered = registerSuite<FormatsTest>("formats");

} // namespace
} // namespace remanence::test

#include "formats_test.moc"
