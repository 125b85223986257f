#pragma once

#include "core/intake/sources/rows.h"

namespace remanence::intake {

/// What a workbook's number format says about the number, whichever kind of workbook holds it.
struct CellFormat {
    enum class Meaning { Number, Percent, Date, Clock, Duration };

    Meaning meaning = Meaning::Number;
    /// Written after the digits, as in 0.0 "kW".
    std::string unit;
    /// The unit may be that of thousands, as in 0.0, "MW" for a number of kilowatts.
    int thousands = 0;

    static CellFormat ofCode(const QString& code);
    /// One that Excel knows by its number alone.
    static CellFormat builtIn(int id);

    /// With all the digits, and the time of day, that the format hides.
    [[nodiscard]] OwnedCell cellOf(double number, bool datesFrom1904) const;

    bool operator==(const CellFormat&) const = default;
};

/// From an ISO date, as workbooks of XML hold it, to days since 1899-12-30. Empty if it has a zone, or is no date.
std::optional<double> serialOfIsoDate(const QString& date);

} // namespace remanence::intake
