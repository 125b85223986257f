#pragma once

#include "core/records/field.h"

namespace remanence::intake {

/// From a file's unit to a field's.
struct Conversion {
    double factor = 1;
    double offset = 0;
    /// It is an energy, which gives a power only over the hours of its interval.
    bool isOverInterval = false;

    [[nodiscard]] double apply(double value) const;
    bool operator==(const Conversion&) const = default;
};

/// Empty where the spelling is no unit of that field.
std::optional<Conversion> conversionTo(const Field& field, const QString& unit);

bool isUnit(const QString& spelling);

/// The units that a file may give this field in, its own first.
QStringList unitsFor(const Field& field);

/// Drops the last, inexact digits that arithmetic leaves, so that 40.1 °F is 4.5 °C and not 4.500000000000001.
double tidied(double value);

} // namespace remanence::intake
