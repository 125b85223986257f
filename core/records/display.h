#pragma once

#include "core/base/zone.h"
#include "core/records/field.h"

namespace remanence {

// Text for people, in their locale and the fleet's zone.

/// With negative `decimals`: up to four significant digits, and every digit before the point.
QString showNumber(double value, int decimals = -1);
/// So many significant digits, for a figure that deserves no more.
double roundedToDigits(double value, int digits);
QString showQuantity(double value, const QString& unit, int decimals = -1);
QString showShare(double share);
QString showLife(Years life);
QString showSpan(Hours span);
QString showWallClock(Instant time, const Zone& zone, const QString& format);
QString showDate(Instant time, const Zone& zone);
QString showTime(Instant time, const Zone& zone);
/// "Mar 2027 to Aug 2031". An open end lies more than 50 years ahead.
QString showDateRange(std::optional<Instant> earliest, std::optional<Instant> latest, const Zone& zone);

/// Without its unit, for a column whose heading carries that. Empty where the value is not known.
QString showValue(const Field& field, const Value& value, const Zone& zone);
QString showValueWithUnit(const Field& field, const Value& value, const Zone& zone);

// Text for machines, and for forms that read it back.

/// The shortest digits that give the same double again.
QString exactNumber(double value);
QString machineText(const Field& field, const Value& value, const Zone& zone);

} // namespace remanence
