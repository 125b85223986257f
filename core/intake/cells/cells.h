#pragma once

#include "core/intake/cells/numbers.h"
#include "core/intake/cells/times.h"
#include "core/intake/cells/units.h"
#include "core/intake/sources/rows.h"

namespace remanence::intake {

/// A cell that cannot be what its column is for.
struct BadCell {
    QString cause;
    bool outOfRange = false;
    /// Where it is a word that is none of this field's choices.
    const Field* choices = nullptr;
    QString word;
};

/// How one column spells its numbers.
struct NumberForm {
    DecimalMark mark = DecimalMark::Either;
    /// For cells without a unit of their own. Empty where such a cell cannot be understood.
    std::optional<Conversion> conversion = Conversion();
    double scale = 1;
    /// Of a series. Zero where it is not known.
    double intervalH = 0;
};

/// Empty for a marker of a missing value. Takes numbers and flags. Throws `BadCell`.
std::optional<double> readQuantity(const Field& field, Cell cell, const NumberForm& form);

/// A time as the wall clock showed it, and as an instant if it carried its own offset.
struct CellTime {
    LocalTime wallClock;
    std::optional<Instant> instant;
    bool hasClock;
};

/// Throws `BadCell`.
CellTime readTime(const Field& field, std::string_view cell, const Calendar& calendar);

/// Throws `BadCell` for a time that a clock change skips.
Zone::Candidates instantsOf(const CellTime& time, const Zone& zone);

BadCell unknownWord(const Field& field, const QString& cell);
/// The key of the choice that the cell spells. Throws `BadCell`.
QString readChoice(const Field& field, const QString& cell);
/// Null where the cell spells none.
const Choice* findChoice(const Field& field, const QString& cell);

/// What a user typed into a form or after `--set`. Blank gives an unknown value; nonsense is refused.
Value readTyped(const Field& field, const QString& text, const Zone& zone);

/// `KEY=VALUE` pairs for the given fields. A blank value is left out of the record, and named in `cleared`.
Record readAssignments(const QStringList& assignments, const Fields& fields, const Zone& zone,
                       QStringList* cleared = nullptr);

} // namespace remanence::intake
