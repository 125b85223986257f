#pragma once

#include <QFile>
#include <QStringDecoder>

namespace remanence {

/// A file or a pipe gets every byte as it is. A terminal gets only what is `printable`.
class StandardOutput final : public QFile {
public:
    StandardOutput();

protected:
    qint64 writeData(const char* data, qint64 size) override;

private:
    bool m_isTerminal;
    /// A write may end in the middle of a character.
    QStringDecoder m_decoder{QStringDecoder::Utf8};
};

} // namespace remanence
