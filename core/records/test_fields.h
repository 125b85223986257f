#pragma once

#include "core/records/field.h"

namespace remanence {

/// Every quantity that the program knows, since any may come as `testKind`.
const Fields& testQuantities();
/// The columns that a sheet may have for them: each alone, and for each phase, as in "Opening time A (ms)".
Fields sheetFieldsOf(const Fields& quantities);

/// The key of the state that an inspector's words give an item. Empty where they are not understood.
QString stateOfWords(const QString& item, const QString& words);

} // namespace remanence
