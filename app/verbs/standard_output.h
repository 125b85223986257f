#pragma once

#include <QFile>
#include <QStringDecoder>

namespace remanence {

/// Before any file is opened. Or the log would take the place of a closed standard output, and get what nobody reads.
void reserveStandardStreams();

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
