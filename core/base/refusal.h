#pragma once

#include "core/base/text.h"

#include <stdexcept>

namespace remanence {

/// Work that was declined, with a sentence for the user. Nothing has been changed.
class Refusal : public std::runtime_error {
public:
    explicit Refusal(const QString& sentence) : std::runtime_error(sentence.toStdString()) {}

    [[nodiscard]] QString sentence() const { return QString::fromUtf8(what()); }
};

/// Something that the reader of a result should know. The code is for scripts.
struct Note {
    QString code;
    QString text;
    /// It says why there is no result, or changes what the result means, and so is never folded away.
    bool isWarning = false;
};

} // namespace remanence
