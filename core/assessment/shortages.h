#pragma once

#include "core/base/refusal.h"
#include "core/records/reason.h"
#include "core/records/vocabulary.h"

namespace remanence {

// What to say, and what to do, where an asset's data is missing, out of date or damaged.

/// One job for all the assets that lack the same, with the sentence that lists them.
struct Remedy {
    Action action;
    Wording forAssets;
    /// An alarm may be hidden until it is done.
    bool isPressing = false;
};

/// One kind of shortage.
struct Lack {
    Wording wording;
    const Remedy* remedy;
    /// What to do about it, on the asset's own page.
    const char* advice = nullptr;
    /// There is a record, but it is too old.
    bool isStale = false;
};

struct Shortage {
    const Lack* lack;
    Record arguments;

    [[nodiscard]] Reason reason() const { return {lack->wording, arguments}; }
};

extern const Remedy importTests;
extern const Remedy completeNameplate;
extern const Lack noAge;

/// The sentence of a shortage, followed by its advice.
Note shortageNote(const Shortage& shortage, const Zone& zone);
/// Puts those of all shortages in front.
void leadWithShortages(std::vector<Note>& notes, const std::vector<Shortage>& shortages, const Zone& zone);
Note damageNote(const QStringList& damage);

} // namespace remanence
