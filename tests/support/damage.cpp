#include "tests/support/damage.h"

#include "core/actions/edits.h"
#include "core/base/notices.h"
#include "core/store/backups.h"
#include "core/store/check.h"

#include <QDir>

namespace remanence::test {

void flipBit(const QString& path, qint64 bit) {
    QFile file(path);
    char byte = 0;
    if (!file.open(QIODevice::ReadWrite) || !file.seek(bit / 8) || !file.getChar(&byte) || !file.seek(bit / 8) ||
        !file.putChar(static_cast<char>(byte ^ (1 << bit % 8)))) {
        throw std::runtime_error("The bit cannot be flipped.");
    }
}

void flipInBlock(const QString& path, const QString& query, double share) {
    const QByteArray block = QByteArray::fromHex(sql(path, "SELECT hex((" + query + "))").toLatin1());
    const QByteArray bytes = fileBytes(path);
    if (block.isEmpty() || !bytes.contains(block)) {
        throw std::runtime_error("The block does not lie on one page.");
    }
    // A free page may hold an old copy.
    for (qsizetype at = bytes.indexOf(block); at >= 0; at = bytes.indexOf(block, at + 1)) {
        flipBit(path, 8 * (at + std::llround(share * static_cast<double>(block.size() - 1))));
    }
}

void setWrittenAt(const QString& path, Instant time) {
    QFile file(path);
    file.open(QIODevice::Append);
    file.setFileTime(QDateTime::fromMSecsSinceEpoch(time.time_since_epoch().count()), QFile::FileModificationTime);
}

QString runDay(const QString& path, Instant time) {
    QStringList said;
    const NoticeListener listener([&said](const QString& sentence) { said << sentence; });
    said << refusalOf([&] {
        FleetFile fleet(path);
        Progress progress;
        verifyDailyShare(fleet, time, progress);
        changeSettings(fleet, {{"name", isoText(time)}}, {}, {"tester", time});
    });
    setWrittenAt(path, time);
    return said.join('\n').trimmed();
}

bool isSound(const QString& path) {
    Progress progress;
    return refusalOf([&] { checkFleet(FleetFile(path), progress); }).isEmpty();
}

QStringList dailyBackups(const QString& path) {
    return QDir(backupFolderOf(path)).entryList({"[12]*.fleet"}, QDir::Files, QDir::Name);
}

} // namespace remanence::test
