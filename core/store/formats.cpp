#include "core/store/formats.h"

#include "core/base/notices.h"
#include "core/store/backups.h"
#include "core/store/checksums.h"
#include "core/store/damage.h"
#include "core/store/drafts.h"
#include "core/store/reading_blocks.h"

#include <QDir>
#include <QScopeGuard>
#include <QTemporaryDir>
#include <mutex>

namespace remanence {
namespace {

/// "RMNC".
constexpr int applicationId = 0x524D4E43;
constexpr int firstFormatWithChecksums = 3;

const QFileInfoList& steps() {
    static const QFileInfoList files = QDir(":/migrations").entryInfoList(QDir::Files, QDir::Name);
    return files;
}

/// While it lives, no other program writes. Unless it is committed, nothing happens.
class Migration {
public:
    Migration(const Database& database, QString fleetPath) : m_database(&database), m_path(std::move(fleetPath)) {
        // Or a table that is made anew would take the rows that refer to it along.
        database.run("PRAGMA foreign_keys = OFF");
        database.beginWriting();
    }

    ~Migration() { m_database->rollBack(); }

    Migration(const Migration&) = delete;
    Migration& operator=(const Migration&) = delete;

    void commitFrom(int format) const {
        // The new checksums would vouch for whatever a damaged file gives.
        if (format > 0 && m_database->scalar("PRAGMA integrity_check(1)") != "ok") {
            throw Damage(fill(
                Text::tr("%1 is damaged. Mend it with “remanence check FLEET --mend”, or restore a backup."), m_path));
        }
        for (const QFileInfo& step : steps().mid(format)) {
            QFile script(step.filePath());
            script.open(QIODevice::ReadOnly);
            m_database->runScript(script.readAll());
        }
        if (format == 1) {
            packAllMonitors(*m_database);
        }
        if (format == 0) {
            RowChecksums::seal(*m_database, *m_database);
        } else {
            // Without a name, SQLite makes a database that goes with its connection.
            const Database model{QString()};
            createSchema(model);
            RowChecksums::seal(*m_database, model);
        }
        m_database->run(fill("PRAGMA application_id = %1", applicationId));
        m_database->run(fill("PRAGMA user_version = %1", latestFormat()));
        m_database->run("COMMIT");
    }

private:
    const Database* m_database;
    QString m_path;
};

QString keepEarlierFormat(const QString& path, int format) {
    try {
        return keepInBackups(Database(path), fill("format-%1", format));
    } catch (const Refusal& refusal) {
        throw Refusal(fill(Text::tr("%1 has an earlier format, and is changed only once a copy of it is kept. That "
                                    "needs room in %2, and the right to write there. %3"),
                           QFileInfo(path).fileName(), backupFolderOf(path), refusal.sentence()));
    }
}

void migrateInPlace(const QString& path) {
    // Asked of the file's own marks, since an administrator may write to anything.
    if (!QFile::permissions(path).testAnyFlags(QFile::WriteOwner | QFile::WriteGroup | QFile::WriteOther)) {
        throw Refusal(fill(Text::tr("%1 is read-only. Nothing was changed."), path));
    }
    const Database database(path);
    const Migration migration(database, path);
    const int format = formatOf(database);
    // Another program may have been quicker.
    if (format == latestFormat()) {
        return;
    }
    const QString kept = keepEarlierFormat(path, format);
    auto removeUnneededBackup = qScopeGuard([&kept] { QFile::remove(kept); });
    try {
        migration.commitFrom(format);
    } catch (const Refusal&) {
        if (!database.rollBack()) {
            removeUnneededBackup.dismiss();
        }
        throw;
    }
    removeUnneededBackup.dismiss();
    notify(fill(Text::tr("%1 now has format %2, which earlier versions of Remanence cannot open. A copy for them is "
                         "kept as %3."),
                QFileInfo(path).fileName(), latestFormat(), QDir::toNativeSeparators(kept)));
}

struct MigratedCopy {
    QDateTime modified;
    qint64 bytes = 0;
    QTemporaryDir folder;

    [[nodiscard]] QString path() const { return folder.filePath("copy.fleet"); }
};

/// One for as long as the file stays the same, since each worker opens the fleet anew.
std::shared_ptr<const MigratedCopy> migratedCopyOf(const QString& path) {
    static std::mutex guard;
    static std::map<QString, std::shared_ptr<const MigratedCopy>> copies;
    const std::scoped_lock lock(guard);
    const QFileInfo file(path);
    auto& known = copies[file.canonicalFilePath()];
    if (known && known->modified == file.lastModified() && known->bytes == file.size()) {
        return known;
    }
    const auto copy = std::make_shared<MigratedCopy>();
    copy->modified = file.lastModified();
    copy->bytes = file.size();
    if (!copy->folder.isValid()) {
        throw Refusal(fill(Text::tr("%1 cannot be created: %2."), QDir::tempPath(), copy->folder.errorString()));
    }
    copyDatabase(Database(path), copy->path());
    const Database database(copy->path());
    Migration(database, path).commitFrom(formatOf(database));
    return known = copy;
}

} // namespace

int latestFormat() {
    return asCount(steps().size());
}

int formatOf(const Database& database) {
    const QString& path = database.path();
    const int format = database.scalar("PRAGMA user_version").toInt();
    if (database.scalar("PRAGMA application_id").toInt() != applicationId || format < 1) {
        throw Refusal(fill(Text::tr("%1 is not a fleet file. It was left untouched."), path));
    }
    if (format > latestFormat()) {
        throw Refusal(fill(Text::tr("%1 has format %2, and this version of Remanence reads format %3. Open it with a "
                                    "newer version; it was left untouched."),
                           path, format, latestFormat()));
    }
    if (database.isCutShort()) {
        throw Damage(fill(Text::tr("%1 is damaged: its end is missing. Copy it again, or restore a backup."), path));
    }
    if (format < firstFormatWithChecksums && tableNames(database).contains("checksums")) {
        throw Damage(
            fill(Text::tr("%1 is damaged. Mend it with “remanence check FLEET --mend”, or restore a backup."), path));
    }
    return format;
}

void createSchema(const Database& database) {
    Migration(database, database.path()).commitFrom(0);
}

void migrateCopy(const Database& database) {
    Migration(database, database.path()).commitFrom(formatOf(database));
}

OpenedFleet openFleet(const QString& path, OlderFormat older) {
    auto database = std::make_unique<Database>(path);
    if (formatOf(*database) == latestFormat()) {
        database->useChecksums();
        return {.database = std::move(database)};
    }
    QString why =
        fill(Text::tr("%1 is a backup in an earlier format, and stays as it is. Restore it to work on it."), path);
    if (older == OlderFormat::Migrate && fleetOfBackup(path).isEmpty()) {
        try {
            migrateInPlace(path);
            database->useChecksums();
            return {.database = std::move(database)};
        } catch (const Damage&) {
            throw;
        } catch (const Refusal& refusal) {
            why = refusal.sentence();
        }
    }
    const auto copy = migratedCopyOf(path);
    database = std::make_unique<Database>(copy->path());
    database->useChecksums();
    return {copy, std::move(database), why};
}

} // namespace remanence
