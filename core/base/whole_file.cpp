#include "core/base/whole_file.h"

#include "core/base/privacy.h"
#include "core/base/refusal.h"

#include <QFile>
#include <QFileInfo>

namespace remanence {
namespace {

Refusal unwritable(const QString& path, const QString& cause) {
    return Refusal(fill(Text::tr("%1 cannot be written: %2."), path, cause));
}

} // namespace

WholeFile::WholeFile(const QString& path) : QSaveFile(path) {
    if (QFile existing(path);
        QFileInfo(path).isFile() && existing.open(QIODevice::ReadOnly) && existing.read(15) == "SQLite format 3") {
        throw Refusal(fill(Text::tr("%1 is a database, and was not overwritten. Choose another name."), path));
    }
    if (!open(QIODevice::WriteOnly)) {
        throw unwritable(path, errorString());
    }
    restrictOutput(*this);
}

qint64 WholeFile::writeData(const char* data, qint64 size) {
    // Qt takes a write that was cut short for a success, and does not say why it was.
    if (m_failure.isEmpty() && QSaveFile::writeData(data, size) != size) {
        m_failure = qt_error_string();
    }
    return m_failure.isEmpty() ? size : -1;
}

void WholeFile::finish() {
    // `commit` does not look at its own last flush.
    if (m_failure.isEmpty() && !flush()) {
        m_failure = qt_error_string();
    }
    if (m_failure.isEmpty() && !commit()) {
        m_failure = errorString();
    }
    if (!m_failure.isEmpty()) {
        throw unwritable(fileName(), m_failure);
    }
}

void saveFile(const QString& path, const std::function<void(QIODevice&)>& write) {
    WholeFile file(path);
    write(file);
    file.finish();
}

} // namespace remanence
