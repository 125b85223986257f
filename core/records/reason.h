#pragma once

#include "core/base/zone.h"
#include "core/records/record.h"

namespace remanence {

/// Why something was found or done. It is stored as a code with arguments, so that it can be shown in any language.
struct Reason {
    QString code;
    /// The end of a name says how the value is shown: `_c`, `_pu`, `_share`, `_pct`, `_times`, `_h`, `_db`, and
    /// `_reading` in the unit of the argument `quantity`. A time is shown as its date.
    Record arguments;

    [[nodiscard]] QString sentence(const Zone& zone) const;
    /// For machines, whose output no language changes.
    [[nodiscard]] QString englishSentence(const Zone& zone) const;
    [[nodiscard]] QString encode() const;
    static Reason decode(const QString& json);
};

} // namespace remanence
