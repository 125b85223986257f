#pragma once

#include "core/intake/cells/cells.h"

namespace remanence::intake {

/// The quantity and value of a row of tests, with the value in the quantity's own unit. The row may give its unit in
/// a column, in the cell, or after the quantity's name. Throws `BadCell`.
Record readTestResult(const QString& quantity, Cell value, const QString& unit, NumberForm form,
                      const Fields& ownQuantities);

/// A limit whose levels are given in another unit than its quantity's, converted. Any other as it is.
Record inQuantitysUnit(Record limit);

} // namespace remanence::intake
