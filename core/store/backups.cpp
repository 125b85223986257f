#include "core/store/backups.h"

#include "core/base/notices.h"
#include "core/base/whole_file.h"
#include "core/store/check.h"
#include "core/store/damage.h"
#include "core/store/drafts.h"
#include "core/store/history.h"

#include <QDir>
#include <QRegularExpression>
#include <mutex>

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

QString dayOf(Instant time) {
    return isoText(time).left(10);
}

/// By the fleet's own record: of its last change, and of its last daily run. An empty fleet needs no backup either.
bool wasBackedUpOn(const FleetFile& fleet, Instant today) {
    const Database& database = fleet.database();
    const QVariant changed = database.scalar("SELECT substr(time, 1, 10) FROM changes ORDER BY id DESC LIMIT 1");
    const QVariant verified = database.scalar("SELECT date(day * 86400, 'unixepoch') FROM verification");
    return changed.isNull() || changed == dayOf(today) || verified == dayOf(today);
}

/// False the second time that it is asked of the same file on the same day. Many small imports then copy it once.
bool isFirstAttempt(const QString& path, const QDateTime& written, const QString& today) {
    static std::mutex guard;
    static QHash<QString, std::pair<QDateTime, QString>> attempts;
    const std::scoped_lock lock(guard);
    return std::exchange(attempts[path], {written, today}) != std::pair(written, today);
}

void removeOldBackups(QDir folder, const QString& newest, const QString& today) {
    static const QRegularExpression daily(R"(^(\d{4}-\d\d-\d\d)(?:-(\d+))?\.fleet$)");
    // One that is dated after today was made before the clock was put back, and so is older than the others.
    std::map<std::tuple<bool, QString, int>, QString, std::greater<>> newestFirst;
    for (const QString& name : folder.entryList(QDir::Files)) {
        if (const auto match = daily.match(name); match.hasMatch() && name != newest) {
            newestFirst[{match.captured(1) <= today, match.captured(1), match.captured(2).toInt()}] = name;
        }
    }
    qsizetype kept = 1;
    for (const auto& [age, name] : newestFirst) {
        if (++kept > keptDailyBackups) {
            folder.remove(name);
        }
    }
}

/// So that the changes made since the damage have a copy too, in the place of no sound one.
void keepDamagedCopy(const FleetFile& fleet) {
    const QString path = madeBackupFolder(fleet.path()).filePath("damaged.fleet");
    QFile::remove(path);
    copyDatabase(fleet.database(), path, fleet.path());
}

void makeDailyBackup(const FleetFile& fleet, const QString& copy, const QString& today) {
    try {
        Progress progress;
        backUp(fleet, copy, progress);
    } catch (const Damage& damage) {
        notify(damage.sentence() + ' ' + Text::tr("The earlier backups are all kept."));
        keepDamagedCopy(fleet);
        return;
    }
    removeOldBackups(QFileInfo(copy).dir(), QFileInfo(copy).fileName(), today);
}

} // namespace

void backUp(const FleetFile& fleet, const QString& copy, Progress& progress, History history) {
    const QString name = QFileInfo(fleet.path()).fileName();
    try {
        copyDatabase(fleet.database(), copy, fleet.path(), [&](const QString& draft) {
            const FleetFile made(draft);
            if (QStringList damage = findDamage(made, progress); !damage.isEmpty()) {
                damage.replaceInStrings(draft, fleet.path()).replaceInStrings(QFileInfo(draft).fileName(), name);
                throw Damage(damage.mid(0, 10).join('\n') + '\n' + mendingAdvice());
            }
            if (history == History::Drop) {
                dropHistory(made);
            }
        });
    } catch (const Damage& damage) {
        throw Damage(fill(Text::tr("No backup of %1 was made, since it would be damaged."), name) + '\n' +
                     damage.sentence());
    }
}

QStringList backupsOf(const QString& fleetPath) {
    QStringList paths;
    for (const QFileInfo& file : QDir(backupFolderOf(fleetPath)).entryInfoList({"*.fleet"}, QDir::Files, QDir::Time)) {
        paths << file.filePath();
    }
    return paths;
}

QDateTime lastWritten(const QString& fleetPath) {
    const QFileInfo file(fleetPath);
    const QFileInfo log((file.isSymLink() ? file.symLinkTarget() : fleetPath) + "-wal");
    return log.size() > 0 ? std::max(file.lastModified(), log.lastModified()) : file.lastModified();
}

QString backupFolderOf(const QString& fleetPath) {
    return fleetPath + folderEnding;
}

QString fleetOfBackup(const QString& backup) {
    const QString folder = QFileInfo(backup).absolutePath();
    return folder.endsWith(folderEnding) ? folder.chopped(qstrlen(folderEnding)) : QString();
}

QString keepInBackups(const Database& fleet, const QString& name) {
    const QString kept = freeBackupPath(fleet.path(), name);
    copyDatabase(fleet, kept);
    return kept;
}

void rotateBackups(const FleetFile& fleet, Instant now) {
    const QDateTime written = lastWritten(fleet.path());
    const QString writtenOn = written.toUTC().date().toString(Qt::ISODate);
    const QString today = dayOf(now);
    if (writtenOn.isEmpty() || writtenOn == today || isDraft(fleet.path())) {
        return;
    }
    const QString day = std::min(writtenOn, today);
    QString copy = QDir(backupFolderOf(fleet.path())).filePath(day + ".fleet");
    // Then a clock is or was wrong. The fleet itself still tells whether this is its first use today.
    const bool isInDoubt = writtenOn > today || QFile::exists(copy);
    if (isInDoubt && wasBackedUpOn(fleet, now)) {
        return;
    }
    if (!isFirstAttempt(fleet.path(), written, today)) {
        return;
    }
    try {
        madeBackupFolder(fleet.path());
        if (isInDoubt) {
            copy = freeBackupPath(fleet.path(), day);
        }
        makeDailyBackup(fleet, copy, today);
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
        backUp(source, fleetPath, progress);
        return {};
    }
    if (QFileInfo(fleetPath) == QFileInfo(backup)) {
        throw Refusal(Text::tr("That is the fleet file itself, not a backup."));
    }
    const QString name = "replaced-" + isoText(today).remove(':');
    const bool isWreck = !Database::isReadable(fleetPath);
    const QString kept = isWreck ? keepBytesInBackups(fleetPath, name) : keepInBackups(Database(fleetPath), name);
    if (QFile file(fleetPath); isWreck && !file.resize(0)) {
        throw Refusal(fill(Text::tr("%1 cannot be used: %2."), fleetPath, file.errorString()));
    }
    // Through SQLite, which makes it one transaction, and safe while others have the file open.
    source.database().copyTo(Database(fleetPath));
    return kept;
}

} // namespace remanence
