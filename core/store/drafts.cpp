#include "core/store/drafts.h"

#include "core/base/notices.h"
#include "core/store/damage.h"

#include <QDir>
#include <QLockFile>
#include <QRegularExpression>
#include <QScopeGuard>
#include <sys/stat.h>
#include <unistd.h>

namespace remanence {
namespace {

constexpr auto lockEnding = ".lock";

/// A draft, its journal or its lock: first the draft's name, then that of the file that it is for.
QRegularExpressionMatch matchDraft(const QString& name) {
    static const QRegularExpression pattern(R"(^((.+)\.new-\d+)(-journal|\.lock)?$)");
    return pattern.match(name);
}

void removeDraft(const QString& draft) {
    QFile::remove(draft);
    QFile::remove(draft + "-journal");
}

Refusal uncreatable(const QString& path, const QString& cause) {
    return Refusal(fill(Text::tr("%1 cannot be created: %2."), path, cause));
}

/// SQLite would play it into the new file. It is kept, since the file that it belongs to may only have been moved.
void moveJournalAway(const QString& path, const QString& ending) {
    QFile journal(path + ending);
    if (!journal.exists() || (journal.size() == 0 && journal.remove())) {
        return;
    }
    QString kept = path + ".leftover";
    for (int number = 2; QFile::exists(kept); ++number) {
        kept = fill("%1.leftover-%2", path, number);
    }
    if (!journal.rename(kept)) {
        throw uncreatable(kept, journal.errorString());
    }
    notify(fill(Text::tr("%1 was left by an earlier file of that name, and is now %2. Only that file needs it."),
                path + ending, kept));
}

} // namespace

void createThroughDraft(const QString& path, const std::function<void(const QString& draft)>& write) {
    const auto refuseIfTaken = [&path] {
        if (QFileInfo::exists(path)) {
            throw Refusal(fill(Text::tr("%1 exists already. It was left untouched."), path));
        }
    };
    refuseIfTaken();
    removeAbandonedDraftsBeside(path);
    const QString draft = fill("%1.new-%2", path, QCoreApplication::applicationPid());
    // It tells others that the draft is in use. What keeps it from being made will stop the draft too, with a reason.
    QLockFile lock(draft + lockEnding);
    lock.tryLock();
    if (QFile file(draft); !file.open(QIODevice::NewOnly)) {
        throw uncreatable(path, file.errorString());
    }
    const auto cleanUp = qScopeGuard([&draft] { removeDraft(draft); });
    try {
        write(draft);
    } catch (const Damage& damage) {
        throw Damage(damage.sentence().replace(draft, path));
    } catch (const Refusal& refusal) {
        throw Refusal(refusal.sentence().replace(draft, path));
    }
    refuseIfTaken();
    moveJournalAway(path, "-journal");
    moveJournalAway(path, "-wal");
    if (QFile file(draft); !file.rename(path)) {
        throw uncreatable(path, file.errorString());
    }
}

void copyDatabase(const Database& source, const QString& path, const QString& original,
                  const std::function<void(const QString& draft)>& finish) {
    createThroughDraft(path, [&](const QString& draft) {
        givePermissionsOf(original.isEmpty() ? source.path() : original, draft);
        source.copyTo(Database(draft));
        // Another tool may have switched the source to a write-ahead log, which a copy must not need.
        if (source.scalar("PRAGMA journal_mode") == "wal") {
            Database(draft).run("PRAGMA journal_mode = DELETE");
        }
        if (finish) {
            finish(draft);
        }
    });
}

void givePermissionsOf(const QString& original, const QString& copy) {
    const QFileInfo model(original);
    const QByteArray name = QFile::encodeName(copy);
    // Anyone may pass a file to a group of their own, and an administrator to its owner too.
    std::ignore = lchown(name.constData(), static_cast<uid_t>(-1), model.groupId());
    std::ignore = lchown(name.constData(), model.ownerId(), static_cast<gid_t>(-1));
    const QFileInfo made(copy);
    std::error_code unreadable;
    const auto status = std::filesystem::status(model.filesystemFilePath(), unreadable);
    const mode_t mode = unreadable ? 0 : static_cast<mode_t>(status.permissions());
    const mode_t ofOthers = mode & (S_IROTH | S_IWOTH);
    const mode_t ofGroup = made.groupId() == model.groupId() ? mode & (S_IRGRP | S_IWGRP) : ofOthers << 3;
    const mode_t granted = S_IRUSR | S_IWUSR | ofGroup | ofOthers;
    // Whoever may read a folder may enter it.
    const mode_t entering = made.isDir() ? (granted & (S_IRUSR | S_IRGRP | S_IROTH)) >> 2 : 0;
    chmod(name.constData(), granted | entering);
}

bool isDraft(const QString& path) {
    return matchDraft(path).hasMatch();
}

void removeAbandonedDraftsBeside(const QString& path) {
    const QFileInfo file(path);
    for (const QString& name : file.dir().entryList({"*.new-*"}, QDir::Files | QDir::Hidden)) {
        const auto match = matchDraft(name);
        if (!match.captured(2).endsWith(".fleet") && match.captured(2) != file.fileName()) {
            continue;
        }
        const QString draft = file.dir().filePath(match.captured(1));
        QLockFile lock(draft + lockEnding);
        // By whether its program still runs, and not by its age.
        lock.setStaleLockTime(0);
        if (lock.tryLock()) {
            removeDraft(draft);
        }
    }
}

} // namespace remanence
