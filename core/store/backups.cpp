#include "core/store/backups.h"

#include "core/base/notices.h"
#include "core/base/refusal.h"
#include "core/base/whole_file.h"
#include "core/store/check.h"
#include "core/store/drafts.h"

#include <QDir>

namespace remanence {
namespace {

constexpr qsizetype keptDailyBackups = 5;
constexpr auto folderEnding = ".backups";

QDir madeBackupFolder(const QString& fleetPath) {
    QDir folder(backupFolderOf(fleetPath));
    if (QDir().mkdir(folder.path())) {
        // So that all who share the fleet can keep backups of it.
        givePermissionsOf(fleetPath, folder.path());
    } else if (!folder.exists()) {
        throw Refusal(fill(Text::tr("The folder %1, which takes the backups, cannot be created."), folder.path()));
    }
    return folder;
}

QString freeBackupPath(const QString& fleetPath, const QString& name) {
    const QDir folder = madeBackupFolder(fleetPath);
    QString path = folder.filePath(name + ".fleet");
    for (int number = 2; QFile::exists(path); ++number) {
        path = folder.filePath(fill("%1-%2.fleet", name, number));
    }
    return path;
}

/// For a file that is too damaged for SQLite.
QString keepBytesInBackups(const QString& fleetPath, const QString& name) {
    const QString kept = freeBackupPath(fleetPath, name);
    createThroughDraft(kept, [&fleetPath](const QString& draft) {
        givePermissionsOf(fleetPath, draft);
        QFile wreck(fleetPath);
        wreck.open(QIODevice::ReadOnly);
        saveFile(draft, [&wreck](QIODevice& out) {
            for (QByteArray piece; !(piece = wreck.read(1 << 20)).isEmpty();) {
                out.write(piece);
            }
            if (wreck.error() != QFile::NoError) {
                throw Refusal(fill(Text::tr("%1 cannot be used: %2."), wreck.fileName(), wreck.errorString()));
            }
        });
    });
    return kept;
}

} // namespace

void backUp(const FleetFile& fleet, const QString& copy) {
    copyDatabase(fleet.database(), copy, fleet.path());
}

QString backupFolderOf(const QString& fleetPath) {
    return fleetPath + folderEnding;
}

QString fleetOfBackup(const QString& backup) {
    const QString folder = QFileInfo(backup).absolutePath();
    return folder.endsWith(folderEnding) ? folder.chopped(qstrlen(folderEnding)) : QString();
}

QString keepInBackups(const QString& fleetPath, const QString& name) {
    const QString kept = freeBackupPath(fleetPath, name);
    copyDatabase(Database(fleetPath), kept);
    return kept;
}

void rotateBackups(const FleetFile& fleet, Instant today) {
    const QString changedOn = QFileInfo(fleet.path()).lastModified().toUTC().date().toString(Qt::ISODate);
    if (changedOn.isEmpty() || changedOn >= isoText(today).left(10) || isDraft(fleet.path())) {
        return;
    }
    const QString copy = QDir(backupFolderOf(fleet.path())).filePath(changedOn + ".fleet");
    try {
        QDir folder = madeBackupFolder(fleet.path());
        if (!QFile::exists(copy)) {
            backUp(fleet, copy);
        }
        const QStringList newestFirst = folder.entryList({"[0-9][0-9][0-9][0-9]-[0-9][0-9]-[0-9][0-9].fleet"},
                                                         QDir::Files, QDir::Name | QDir::Reversed);
        for (const QString& old : newestFirst.mid(keptDailyBackups)) {
            folder.remove(old);
        }
    } catch (const Refusal& refusal) {
        // Another program may have made it meanwhile.
        if (!QFile::exists(copy)) {
            notify(fill(Text::tr("Today's backup of %1 failed, so make one yourself. %2"),
                        QFileInfo(fleet.path()).fileName(),
                        refusal.sentence().remove(Text::tr("Nothing was changed.")).trimmed()));
        }
    }
}

QString restore(const QString& fleetPath, const QString& backup, Instant today, Progress& progress) {
    const FleetFile source(backup, OlderFormat::LeaveUntouched);
    checkFleet(source, progress);
    if (!QFile::exists(fleetPath)) {
        backUp(source, fleetPath);
        return {};
    }
    if (QFileInfo(fleetPath) == QFileInfo(backup)) {
        throw Refusal(Text::tr("That is the fleet file itself, not a backup."));
    }
    const QString name = "replaced-" + isoText(today).remove(':');
    const bool isWreck = !Database::isReadable(fleetPath);
    const QString kept = isWreck ? keepBytesInBackups(fleetPath, name) : keepInBackups(fleetPath, name);
    if (QFile file(fleetPath); isWreck && !file.resize(0)) {
        throw Refusal(fill(Text::tr("%1 cannot be used: %2."), fleetPath, file.errorString()));
    }
    // Through SQLite, which makes it one transaction, and safe while others have the file open.
    source.database().copyTo(Database(fleetPath));
    return kept;
}

} // namespace remanence
