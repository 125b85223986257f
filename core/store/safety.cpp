#include "core/store/safety.h"

#include "core/records/refusal.h"
#include "core/store/database.h"

#include <QDir>

namespace remanence {
namespace {

constexpr qsizetype keptBackups = 5;
constexpr auto folderEnding = ".backups";

QStringList structuralDamage(const Database& database) {
    QStringList damage;
    for (const SqlRow& row : database.rows("PRAGMA integrity_check(10)")) {
        if (const QString finding = row.first().toString(); finding != "ok") {
            damage << fill(Text::tr("The file's structure is damaged: %1."), finding.simplified());
        }
    }
    for (const SqlRow& row : database.rows(R"(SELECT DISTINCT "table", parent FROM pragma_foreign_key_check)")) {
        damage << fill(Text::tr("Rows of %1 refer to %2 that are not there."), row["table"].toString(),
                       row["parent"].toString());
    }
    return damage;
}

void copyFile(const QString& from, const QString& to) {
    if (QFile file(from); !file.copy(to)) {
        throw Refusal(fill(Text::tr("%1 cannot be created: %2."), to, file.errorString()));
    }
}

} // namespace

QString checkFleet(const FleetFile& fleet, Progress& progress) {
    QStringList damage = structuralDamage(fleet.database());
    qint64 samples = 0;
    const std::vector<ChannelExtent> extents = damage.isEmpty() ? fleet.extents() : std::vector<ChannelExtent>();
    for (std::size_t i = 0; i < extents.size(); ++i) {
        progress.report(i, extents.size());
        samples += std::ssize(fleet.series(extents[i].owner, extents[i].channel, Instant::max(), &damage).time);
    }
    const Records recordings = fleet.records(recordingKind());
    for (const Record& recording : recordings) {
        try {
            std::ignore = fleet.filesOf(recording);
        } catch (const Refusal& refusal) {
            damage << refusal.sentence();
        }
    }
    if (!damage.isEmpty()) {
        throw Refusal(damage.mid(0, 100).join('\n') + '\n' +
                      Text::tr("What is damaged is left out. Import it again, or restore a backup."));
    }
    return fill(Text::tr("%1 is sound. Samples: %2; recordings: %3."), QFileInfo(fleet.path()).fileName(), samples,
                recordings.size());
}

void backUp(const FleetFile& fleet, const QString& copy) {
    FleetFile::create(copy, [&fleet](const Database& draft) { fleet.database().copyTo(draft); });
}

QString backupFolderOf(const QString& fleetPath) {
    return fleetPath + folderEnding;
}

QString fleetOfBackup(const QString& backup) {
    const QString folder = QFileInfo(backup).absolutePath();
    return folder.endsWith(folderEnding) ? folder.chopped(qstrlen(folderEnding)) : QString();
}

void rotateBackups(const FleetFile& fleet, Instant today) {
    const QString changedOn = QFileInfo(fleet.path()).lastModified().toUTC().date().toString(Qt::ISODate);
    QDir folder(backupFolderOf(fleet.path()));
    const QString copy = folder.filePath(changedOn + ".fleet");
    if (changedOn.isEmpty() || changedOn >= isoText(today).left(10) || QFile::exists(copy) || !folder.mkpath(".")) {
        return;
    }
    try {
        backUp(fleet, copy);
    } catch (const Refusal& refusal) {
        qWarning("%s", refusal.what());
        return;
    }
    const QStringList newestFirst = folder.entryList({"[0-9][0-9][0-9][0-9]-[0-9][0-9]-[0-9][0-9].fleet"}, QDir::Files,
                                                     QDir::Name | QDir::Reversed);
    std::ranges::for_each(newestFirst.mid(keptBackups), [&folder](const QString& old) { folder.remove(old); });
}

QString restore(const QString& fleetPath, const QString& backup, Instant today, Progress& progress) {
    const FleetFile source(backup);
    checkFleet(source, progress);
    if (!QFile::exists(fleetPath)) {
        backUp(source, fleetPath);
        return {};
    }
    if (QFileInfo(fleetPath) == QFileInfo(backup)) {
        throw Refusal(Text::tr("That is the fleet itself, and no backup."));
    }
    const QDir folder(backupFolderOf(fleetPath));
    const QString kept = folder.filePath("replaced-" + isoText(today).remove(':') + ".fleet");
    std::ignore = folder.mkpath(".");
    // As bytes, since it may be too damaged for SQLite.
    copyFile(fleetPath, kept);
    if (QFile file(fleetPath); !Database::isReadable(fleetPath) && !file.resize(0)) {
        throw Refusal(fill(Text::tr("%1 cannot be used: %2."), fleetPath, file.errorString()));
    }
    // Through SQLite, which makes it one transaction, and safe while others have the file open.
    source.database().copyTo(Database(fleetPath, false));
    return kept;
}

} // namespace remanence
