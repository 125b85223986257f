#include "core/actions/edits.h"
#include "core/store/backups.h"
#include "core/store/formats.h"
#include "tests/support/failing_disk.h"
#include "tests/support/test_fleet.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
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

/// Where `now` lacks something that `old` has, or has it differently. Empty where it only has more.
QString difference(const QJsonValue& old, const QJsonValue& now) {
    if (old.isObject()) {
        for (const QString& key : old.toObject().keys()) {
            if (const QString found = difference(old[key], now[key]); !found.isEmpty()) {
                return key + '/' + found;
            }
        }
        return {};
    }
    if (old.isArray() && old.toArray().size() == now.toArray().size()) {
        for (qsizetype i = 0; i < old.toArray().size(); ++i) {
            if (const QString found = difference(old[i], now[i]); !found.isEmpty()) {
                return QString::number(i) + '/' + found;
            }
        }
        return {};
    }
    // Processors differ in their last digits, and so by moments in a date that is decades away.
    const auto timeOf = [](const QJsonValue& value) {
        return QDateTime::fromString(value.toString(), Qt::ISODateWithMs);
    };
    const bool isNear = old.isDouble() && now.isDouble() &&
                        std::abs(old.toDouble() - now.toDouble()) <= 1e-7 * (1 + std::abs(old.toDouble()));
    const bool isSameTime =
        timeOf(old).isValid() && timeOf(now).isValid() && std::abs(timeOf(old).secsTo(timeOf(now))) < 60;
    return old == now || isNear || isSameTime ? QString() : QDebug::toString(old) + " is now " + QDebug::toString(now);
}

/// By their codes, since more may be added.
QJsonObject withNotesByCode(const QByteArray& json) {
    QJsonObject study = QJsonDocument::fromJson(json).object();
    QJsonObject codes;
    for (const auto& note : study["notes"].toArray()) {
        codes[note.toObject()["code"].toString()] = true;
    }
    study["notes"] = codes;
    return study;
}

/// The keys of a study's results, and the columns of each table that has rows in both.
QString missingKey(const QJsonObject& old, const QJsonObject& now) {
    const auto missingIn = [](const QJsonValue& before, const QJsonValue& later) {
        QStringList keys = before.toObject().keys();
        keys.removeIf([&later](const QString& key) { return later.toObject().contains(key); });
        return keys;
    };
    QStringList missing = missingIn(old["results"], now["results"]) + missingIn(old["tables"], now["tables"]);
    for (const QString& table : old["tables"].toObject().keys()) {
        if (const QJsonValue row = now["tables"][table][0]; row.isObject()) {
            missing += missingIn(old["tables"][table][0], row);
        }
    }
    return missing.join(' ');
}

bool isCorrected(int format, const QString& study) {
    return std::ranges::any_of(plainCsv(fileText(keptFile(format, "corrected.csv"))), [&study](const CsvRow& row) {
        return QRegularExpression::fromWildcard(row.at("study")).match(study).hasMatch();
    });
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
            for (std::size_t row = 0; row < old.size(); ++row) {
                QCOMPARE(now[row].mid(0, old[row].size()), old[row]);
            }
        }
        QCOMPARE(remanence({"export", fleet, "network"}).out, fileText(keptFile(format, "network.m")));
        QCOMPARE(remanence({"export", fleet, "recording", "--incident", "I-010"}).out,
                 fileText(keptFile(format, "waveforms.csv")));
    }

    void oldStudiesHoldOnTheirOldKeys_data() { addReleasedFormats(); }

    void oldStudiesHoldOnTheirOldKeys() {
        QFETCH(int, format);
        TestFleet folder("");
        const QString fleet = folder.copyOfKept(format);
        const QFileInfoList studies = QDir(keptFile(format, "studies")).entryInfoList(QDir::Files);
        QVERIFY(studies.size() >= 40);
        for (const QFileInfo& kept : studies) {
            const QStringList subject = kept.completeBaseName().split('@');
            QStringList arguments{"study", fleet, subject.front(), "--as-of", "2026-06-01"};
            if (subject.size() > 1) {
                arguments << "--asset" << subject.back();
            }
            const QJsonObject old = withNotesByCode(fileBytes(kept.filePath()));
            const QJsonObject now = withNotesByCode(remanence(arguments).out.toUtf8());
            const QString found =
                isCorrected(format, kept.completeBaseName()) ? missingKey(old, now) : difference(old, now);
            QVERIFY2(found.isEmpty(), qUtf8Printable(kept.fileName() + ": " + found));
        }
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

    void everyOldChangeStillUndoes() {
        TestFleet folder("");
        FleetFile fleet(folder.copyOfKept(1));
        const auto undo = [&fleet](std::optional<qint64> id = {}) { undoChange(fleet, id, TestFleet::stamp()); };
        // Change 40 had replaced 13.25 MVA by 14, and added a sample.
        undo(40);
        QCOMPARE(fleet.series(Owner::asset("007"), Channel::PowerMva).value, (std::vector{12.5, 13.25}));
        undo(51);
        QCOMPARE(sql(fleet.path(), "SELECT DISTINCT status FROM recommendations"), "proposed");
        while (std::ranges::any_of(fleet.journal(), &JournalEntry::isStandingImportOrEdit)) {
            undo();
        }
        for (const Kind* kind : storedKinds()) {
            // Work for a group of assets is the assessment's own.
            if (kind != &recommendationKind() && kind != &recommendationHistoryKind()) {
                QVERIFY2(fleet.records(*kind).empty(), qPrintable(kind->name));
            }
        }
        QVERIFY(fleet.extents().empty() && fleet.givenSettings().empty());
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
