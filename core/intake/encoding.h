#pragma once

#include "core/intake/source.h"

#include <QStringDecoder>
#include <QStringList>

namespace remanence::intake {

/// The encodings that the bytes could be in, the likeliest first. One only, where there is no doubt.
QStringList likelyEncodings(const Source& source);

/// Refuses a name that is not known.
QStringDecoder decoderFor(const QString& encoding);

} // namespace remanence::intake
