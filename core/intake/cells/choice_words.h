#pragma once

#include "core/records/field.h"

namespace remanence::intake {

/// The one choice whose names, with any numbers, make up the whole cell, as in "2 - High" and "Main tank, bottom
/// valve". Null where there is none.
const Choice* choiceOfPhrase(const Field& field, const QString& cell);

/// Whether the cell names a choice, or is one letter off such a name.
bool resemblesChoice(const Field& field, const QString& cell);

/// How many letters must be added, dropped, changed or swapped.
int lettersApart(const QString& one, const QString& other);

} // namespace remanence::intake
