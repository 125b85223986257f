#include "core/store/drafts.h"

#include "core/base/notices.h"
#include "core/base/refusal.h"

#include <QDir>
#include <QLockFile>
#include <QRegularExpression>
#include <QScopeGuard>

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

void copyDatabase(const Database& source, const QString& path, const QString& original) {
    createThroughDraft(path, [&](const QString& draft) {
        givePermissionsOf(original.isEmpty() ? source.path() : original, draft);
        source.copyTo(Database(draft));
    });
}

void givePermissionsOf(const QString& original, const QString& copy) {
    QFile::Permissions shared = QFile::ReadOther | QFile::WriteOther;
    if (QFileInfo(original).groupId() == QFileInfo(copy).groupId()) {
        shared |= QFile::ReadGroup | QFile::WriteGroup;
    }
    QFile::setPermissions(copy, (QFile::permissions(original) & shared) | QFile::ReadOwner | QFile::WriteOwner);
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
