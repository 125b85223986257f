#pragma once

#include "core/intake/sources/source.h"

namespace remanence::intake {

// From a source's bytes to text.

/// Unicode where Qt finds that it is, and else what the detector says.
QString encodingOf(const Source& source);

/// Converts to UTF-8 a piece at a time. It uses iconv, since Qt lacks code pages that the detector names.
class Decoder {
public:
    /// Refuses a name that is not known.
    explicit Decoder(const QString& encoding);
    QByteArray toUtf8(const QByteArray& piece);

private:
    std::shared_ptr<void> m_converter;
    /// The first bytes of a character that the next piece ends.
    QByteArray m_waiting;
};

} // namespace remanence::intake
