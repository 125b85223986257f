#pragma once

#include <QByteArray>
#include <QIODevice>
#include <QString>
#include <memory>

namespace remanence::intake {

/// Bytes to be read, as often as needed: a file, or text from the clipboard.
struct Source {
    QString name;
    /// Empty where `bytes` holds the content.
    QString path;
    QByteArray bytes;

    /// Refuses a file that cannot be read. A pipe is read at once, since it cannot be read twice.
    static Source file(const QString& path);

    static Source memory(const QString& name, const QByteArray& bytes) { return {name, {}, bytes}; }

    [[nodiscard]] std::unique_ptr<QIODevice> open() const;
    [[nodiscard]] qint64 size() const;
    [[nodiscard]] QString sha256() const;
    /// All of it. Refuses one that is larger.
    [[nodiscard]] QByteArray contents(qint64 mostBytes) const;
};

} // namespace remanence::intake
