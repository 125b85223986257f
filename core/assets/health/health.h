#pragma once

#include "core/assessment/age_evidence.h"
#include "core/engines/health/consequence.h"

namespace remanence {

// An asset's health score, from its nameplate and its records.

const health::Tables& cnaimTables();
/// For one run only: an age, and the secondary voltage as the method names it.
const Fields& healthRunSettings();

struct Health {
    /// Its class is empty for a type outside the method.
    health::Unit unit;
    health::Exposure exposure;
    /// As the method gives it. Empty without an age.
    std::optional<health::Score> score;
    /// Empty too for a voltage above the method's.
    std::optional<health::Consequence> consequence;
    bool isExtrapolated = false;
    std::vector<UsedInput> inputs;
};

const Health& healthOf(Assessment& asset);
/// Its age and its score, for the verdict.
Ageing ageingOf(Assessment& asset, Inputs& inputs, Key rate);
/// What lifts the worse component most: a modifier's key, `make` or `age`.
QString governingFactorOf(const health::Score& score, const health::Unit& unit);
const Choices& healthFactorChoices();

/// Enters what was measured and inspected.
void addRecordedInputs(health::Unit& unit, Assessment& asset);

} // namespace remanence
