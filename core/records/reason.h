#pragma once

#include "core/base/zone.h"
#include "core/records/declared.h"
#include "core/records/record.h"

namespace remanence {

/// One kind of reason: the code that is stored, and its English sentence, with each argument's name in braces.
struct Wording : Declared<Wording> {
    Wording(const char* code, const char* sentence) : key(code), pattern(sentence) {}

    const char* key;
    const char* pattern;
};

/// Why something was found or done. It is stored as a code with arguments, so that it can be shown in any language.
struct Reason {
    Reason() = default;

    Reason(const Wording& wording, Record values = {}) : code(wording.key), arguments(std::move(values)) {}

    QString code;
    /// The end of a name says how the value is shown: `_c`, `_pu`, `_share`, `_pct`, `_times`, `_h`, `_db`, and
    /// `_reading` in the unit of the argument `quantity`. `leading` and `_reason` hold another reason, encoded. A time
    /// is shown as its date.
    Record arguments;

    [[nodiscard]] bool is(const Wording& wording) const { return code == QLatin1StringView(wording.key); }

    /// As the `leading` clause of a longer sentence, with the same date.
    [[nodiscard]] Reason within(const Wording& longer, const Record& more = {}) const;
    /// The first clause of all.
    [[nodiscard]] Reason innermost() const;

    [[nodiscard]] QString sentence(const Zone& zone) const;
    /// For machines, whose output no language changes.
    [[nodiscard]] QString englishSentence(const Zone& zone) const;
    [[nodiscard]] QString encode() const;
    static Reason decode(const QString& json);
};

/// A name for an argument that follows a word directly: with a space and in brackets, or nothing.
QString inBrackets(const QString& name);
/// Both in one sentence.
Reason followedBy(const Reason& leading, const Reason& next);

} // namespace remanence
