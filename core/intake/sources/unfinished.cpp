#include "core/intake/sources/unfinished.h"

#include <QDateTime>
#include <QFile>
#include <QSet>
#include <QThread>

namespace remanence::intake {
namespace {

constexpr qint64 watchedMs = 1000;
/// So long may a writer pause in the middle of a line.
constexpr qint64 longestPauseMs = 10LL * 60 * 1000;

qint64 ageMs(const QFileInfo& file) {
    return file.lastModified().msecsTo(QDateTime::currentDateTimeUtc());
}

qsizetype separatorsIn(const QByteArray& line) {
    return std::max({line.count(';'), line.count('\t'), line.count('|'), line.count(',')});
}

/// A number that is cut short still reads as a number, so a fresh file must end its last line.
bool endsInMidLine(const QFileInfo& info) {
    constexpr qint64 tailBytes = 1 << 16;
    QFile file(info.filePath());
    if (!QStringList{"csv", "tsv", "txt", "s2p"}.contains(info.suffix().toLower()) || !file.open(QFile::ReadOnly)) {
        return false;
    }
    file.seek(std::max<qint64>(0, file.size() - tailBytes));
    // Without the zeros of UTF-16.
    const QList<QByteArray> lines = file.readAll().replace('\0', "").split('\n');
    const QByteArray& last = lines.back();
    if (last.trimmed().isEmpty() || last.endsWith('\r')) {
        return false;
    }
    const QByteArray before = lines.value(lines.size() - 2);
    return ageMs(info) < longestPauseMs ||
           (before.startsWith(last.front()) && separatorsIn(last) < separatorsIn(before));
}

} // namespace

bool isPartialCopy(const QFileInfo& file) {
    return QStringList{"part", "partial", "filepart", "crdownload", "tmp"}.contains(file.suffix().toLower());
}

QStringList unfinishedAmong(const QFileInfoList& files) {
    std::vector<std::pair<qint64, QDateTime>> before;
    qint64 youngestMs = watchedMs;
    for (const QFileInfo& file : files) {
        before.emplace_back(file.size(), file.lastModified());
        youngestMs = std::min(youngestMs, std::max<qint64>(0, ageMs(file)));
    }
    QThread::msleep(static_cast<unsigned long>(watchedMs - youngestMs));
    QStringList unfinished;
    QSet<QString> unfinishedRecordings;
    for (qsizetype i = 0; i < files.size(); ++i) {
        const QFileInfo file(files[i].filePath());
        if (file.size() == 0 || before[static_cast<std::size_t>(i)] != std::pair(file.size(), file.lastModified()) ||
            isPartialCopy(file) || endsInMidLine(file)) {
            unfinished << file.filePath();
            if (file.suffix().toLower() == "dat") {
                unfinishedRecordings << file.completeBaseName();
            }
        }
    }
    for (const QFileInfo& file : files) {
        if (file.suffix().toLower() == "cfg" && unfinishedRecordings.contains(file.completeBaseName())) {
            unfinished << file.filePath();
        }
    }
    return unfinished;
}

} // namespace remanence::intake
