#pragma once

#include "core/engines/diagnostics/fault_types.h"
#include "core/records/field.h"

namespace remanence {

/// In the order of `diagnostics::Gas`.
const Fields& gasFields();
const Field& gasField(diagnostics::Gas gas);

/// A kind with this field notes in it which of its zeros stand for "below the detection limit".
inline constexpr auto belowDetectionKey = "below_detection";

/// Two such notes as one, in a fixed order.
QString unitedLists(const QString& one, const QString& other);
/// A value that has been corrected is no longer below detection.
Record withDetectionInOrder(Record record);

/// In the order of `diagnostics::Fault`.
const Choices& faultChoices();
/// In the order of `diagnostics::likelyFamilies`.
const Choices& familyChoices();
/// In the order of `diagnostics::Deformation`.
const Choices& deformationChoices();
const Field& gasStatusField();

/// Everything that is measured now and then, and whose course can be projected.
const Fields& trendQuantities();

} // namespace remanence
