#pragma once

#include "core/engines/planning/risk.h"
#include "core/records/declared.h"
#include "core/records/field.h"
#include "core/records/keys.h"

namespace remanence {

// The words that asset types bring to the records: their own names, and their actions. Labels are in English, and
// are translated when they are shown.

struct AssetType;

struct TypeName : Declared<TypeName> {
    const char* key;
    const char* label;
    /// Other spellings, separated by `|`.
    const char* synonyms = "";
    /// Says what it is made of.
    AssetType (*define)();
};

/// Something in an asset that wears or is watched, and that work can make good again.
struct Part {
    /// Those of the kinds `events` and `breaker-log` that restore it.
    std::vector<Key> events;
    /// An event that names a component counts only for these. Empty for any.
    QStringList components;
};

/// Round figures of the order of euros, which nobody has validated.
struct Price {
    double cost;
    double leadMonths = 0;
};

/// One kind of work. Its terms are illustrative, and the planner's own go before them.
struct Action : Declared<Action> {
    const char* key;
    const char* label;
    /// Empty where each type of asset has its own, or where it costs nothing.
    std::optional<Price> price;
    /// The share of the hazard that it removes, and for how long.
    double effect = 0;
    double lastsYears = 5;
    /// Empty for all that work can change.
    std::vector<planning::Cause> causes;
    bool needsOutage = false;
    /// A sample, test, inspection or review. It removes no risk, and is planned for the year in which it is due.
    bool isTest = false;
    /// It has no lead time, even where it is priced as a replacement.
    bool cannotWait = false;
    std::vector<const Part*> restores;
};

Choices assetTypeChoices();
Choices actionChoices();

} // namespace remanence
