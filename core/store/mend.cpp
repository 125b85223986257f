#include "core/store/mend.h"

#include "core/store/backups.h"
#include "core/store/check.h"
#include "core/store/checksums.h"
#include "core/store/damage.h"
#include "core/store/formats.h"
#include "core/store/mend_blocks.h"
#include "core/store/mend_rows.h"

#include <QDir>
#include <QTemporaryDir>

namespace remanence {
namespace {

const Wording mendedFile{"mended", QT_TRANSLATE_NOOP("Text", "Mended the file")};

qsizetype damagedParts(const QString& path, Progress& progress) {
    try {
        return findDamage(FleetFile(path, OlderFormat::LeaveUntouched), progress).size();
    } catch (const Damage&) {
        return std::numeric_limits<qsizetype>::max();
    }
}

QString emptyFileIn(const QTemporaryDir& folder, const QString& name) {
    QFile file(folder.filePath(name));
    if (!folder.isValid() || !file.open(QIODevice::NewOnly)) {
        throw Refusal(fill(Text::tr("%1 cannot be created: %2."), QDir::tempPath(), file.errorString()));
    }
    return file.fileName();
}

/// Brings a copy of the damaged file to the latest format, with the schema's text as it was made.
void makeReadable(const QString& copy, const Database& model) {
    const Database wreck(copy);
    wreck.runScript("PRAGMA writable_schema = ON; PRAGMA journal_mode = DELETE");
    const bool hasChecksums =
        !wreck.rows("SELECT 1 FROM sqlite_schema WHERE name = 'checksums' OR name = 'verification'").empty();
    if (!hasChecksums) {
        wreck.runScript("PRAGMA writable_schema = RESET; REINDEX; VACUUM");
        migrateCopy(wreck);
        return;
    }
    for (const SqlRow& made : model.rows("SELECT type, name, tbl_name, sql FROM sqlite_schema WHERE type = 'table'")) {
        // Text of another length was changed on purpose, and then it tells how the rows are laid out.
        wreck.run(R"(UPDATE sqlite_schema SET type = ?1, name = ?2, tbl_name = ?3, sql = ?4
                     WHERE sql = ?4 OR (name = ?2 AND length(CAST(sql AS BLOB)) = length(CAST(?4 AS BLOB))))",
                  {made["type"], made["name"], made["tbl_name"], made["sql"]});
    }
}

/// Rows that belong to something that another program has removed. Returns a sentence for each table that had some.
QStringList removeOrphans(const Database& database) {
    database.run("INSERT OR IGNORE INTO sites (name) SELECT site FROM assets WHERE site IS NOT NULL "
                 "UNION SELECT owner FROM site_series");
    QStringList sentences;
    const QString query = R"(SELECT "table", rowid, parent FROM pragma_foreign_key_check)";
    for (auto orphans = database.rows(query); !orphans.empty(); orphans = database.rows(query)) {
        for (const SqlRow& orphan : orphans) {
            database.run(fill("DELETE FROM %1 WHERE rowid = ?", quotedName(orphan["table"].toString())),
                         {orphan["rowid"]});
            sentences << fill(Text::tr("Rows of %1 refer to %2 that are not there."), orphan["table"].toString(),
                              orphan["parent"].toString()) +
                             ' ' + Text::tr("That is given up.");
        }
    }
    sentences.removeDuplicates();
    return sentences;
}

QStringList rebuildRows(const QString& wreckPath, const QString& targetPath, const QString& name,
                        const MendRequest& request, MendSources& backups, Progress& progress) {
    const Database target(targetPath);
    createSchema(target);
    makeReadable(wreckPath, target);
    const Database wreck(wreckPath);
    wreck.run("PRAGMA writable_schema = ON");
    RowsOutcome all;
    target.inTransaction([&] {
        const QStringList tables = tableNames(target);
        for (const QString& table : tables) {
            progress.report(static_cast<std::size_t>(tables.indexOf(table)), static_cast<std::size_t>(tables.size()));
            if (RowChecksums::covers(table)) {
                const TableShape shape = shapeOf(target, table, [](const QString&) { return true; });
                const RowsOutcome outcome = copyMendedRows(wreck, target, shape, name, request, backups);
                all.done += outcome.done;
                all.left += outcome.left;
            }
        }
        if (!all.left.isEmpty()) {
            throw Damage(all.left.mid(0, 20).join('\n') + '\n' + unmendedAdvice());
        }
        all.done += removeOrphans(target);
        RowChecksums::seal(target, target);
    });
    return all.done;
}

} // namespace

QStringList mendFleet(const QString& path, const MendRequest& request, const Stamp& stamp, Progress& progress) {
    Progress checking(progress, 0, 0.2);
    const qsizetype damagedBefore = damagedParts(path, checking);
    if (damagedBefore == 0) {
        return {};
    }
    // A mistyped name must not look like a backup that cannot help.
    for (const QString& backup : request.backups) {
        const FleetFile named(backup, OlderFormat::LeaveUntouched);
    }
    const Database fleet(path);
    // The lock outlasts the transaction, so that nobody writes between the reading and the replacing.
    fleet.runScript("PRAGMA writable_schema = ON; PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; COMMIT");
    const QTemporaryDir folder;
    const QString wreck = emptyFileIn(folder, "damaged");
    const QString rebuilt = emptyFileIn(folder, "mended");
    fleet.copyTo(Database(wreck));

    const QString name = QFileInfo(path).fileName();
    MendSources backups(request.backups.isEmpty() ? backupsOf(path) : request.backups);
    Progress rebuilding(progress, 0.2, 1);
    QStringList done;
    try {
        done = rebuildRows(wreck, rebuilt, name, request, backups, rebuilding);
    } catch (const Damage& damage) {
        if (!damage.sentence().contains(wreck)) {
            throw;
        }
        throw Damage(fill(Text::tr("%1 is damaged. Restore a backup of it."), path));
    }
    const FleetFile mended(rebuilt);
    mended.database().inTransaction([&] {
        done += mendBlocks(mended, name, request, backups, progress);
        // Of the kind that cannot be taken back, and so that what was assessed meanwhile counts as out of date.
        mended.database().insert("changes", {{"id", mended.revision() + 1},
                                             {"time", isoText(stamp.time)},
                                             {"author", stamp.author},
                                             {"kind", choiceOf(changeKindChoices(), ChangeKind::Undo).key},
                                             {"summary", Reason(mendedFile).encode()},
                                             {"affects_results", 1}});
    });
    if (Progress finishing(progress, 1, 1); done.isEmpty() && damagedParts(rebuilt, finishing) >= damagedBefore) {
        return {};
    }
    const QString kept = keepInBackups(fleet, "before-mending-" + isoText(stamp.time).remove(':'));
    mended.database().copyTo(fleet);
    return done << fill(Text::tr("The file was built anew. As it was, it is kept as %1."),
                        QDir::toNativeSeparators(kept));
}

} // namespace remanence
