#pragma once

#include <QSaveFile>
#include <functional>

namespace remanence {

/// A file that takes its name only once every byte is on the disk. Until then, one of that name stays as it is.
class WholeFile final : public QSaveFile {
public:
    /// Refuses a path that cannot be written, and one that holds a database.
    explicit WholeFile(const QString& path);
    /// Refuses if any write has failed.
    void finish();

protected:
    qint64 writeData(const char* data, qint64 size) override;

private:
    QString m_failure;
};

void saveFile(const QString& path, const std::function<void(QIODevice&)>& write);

} // namespace remanence
