#pragma once

#include "core/base/refusal.h"
#include "core/intake/cells/numbers.h"
#include "core/intake/cells/times.h"
#include "core/intake/tables/questions.h"
#include "core/records/kinds.h"

namespace remanence::intake {

/// What one column holds, or in a historian's long form one tag.
struct Binding {
    QString column;
    /// Empty for a column that is not read.
    QString field;
    /// Empty for the unit that the file itself gives, or else the field's own.
    QString unit;
    double scale = 1;
    /// Empty for the asset or site of the row, or of the whole import.
    Owner owner;
    /// From a profile: this month's file may lack the column.
    bool optional = false;
    /// It has no field of its own, but completes another column, as a clock does a date.
    bool isSpent = false;

    bool operator==(const Binding&) const = default;
};

/// `[OWNER/]FIELD[:UNIT][*SCALE]=COLUMN`. Empty where the text has no such form.
std::optional<Binding> parseBinding(const QString& text);

/// A file's own word for a value.
struct Translation {
    QString field;
    QString from;
    QString to;

    bool operator==(const Translation&) const = default;
};

/// The user's choices. Whatever is left empty is worked out from the file.
struct ReadOptions {
    Owner owner;
    std::vector<Binding> bindings;
    QString zone;
    std::optional<DateOrder> dateOrder;
    std::optional<DecimalMark> decimalMark;
    QString encoding;
    QString sheet;
    char separator = 0;
    /// Zero for a file without a header.
    std::optional<qint64> headerLine;
    /// Each time marks the start of its interval, and is moved to the end.
    std::optional<bool> stampsStart;
    /// What a quality column holds for a good value.
    QString goodQuality;
    /// By field, what each row holds where the file does not say.
    std::map<QString, QString> values;
    std::vector<Translation> translations;

    bool operator==(const ReadOptions&) const = default;
};

/// Adds one of the verb's options, named without its hyphens. Refuses a value that is not of its form.
void applyOption(ReadOptions& options, const QString& option, const QString& value);
/// The choices of `base`, but for those that `stated` makes.
ReadOptions overlaid(ReadOptions base, const ReadOptions& stated);

/// Why a row cannot be taken.
struct Problem {
    qint64 line;
    QString column;
    QString cause;
    bool unmatchedOwner = false;
    bool outOfRange = false;

    [[nodiscard]] QString sentence(const QString& file) const;
};

/// The rows that fail in one column for one cause.
struct ProblemGroup {
    Problem first;
    qint64 rows = 0;

    /// With its remedy.
    [[nodiscard]] QString sentence(const QString& file) const;
};

/// All that was found out about one file. It is filled in as far as reading got.
struct Reading {
    QString name;
    QStringList sheets;
    QString sheet;
    QString encoding;
    char separator = 0;
    qint64 headerLine = 0;
    QStringList headers;
    /// As they stand in the file, to be shown; a very long cell is cut short.
    std::vector<QStringList> firstRows;
    /// One for each column and then for each tag, with an example of its cells.
    std::vector<Binding> bindings;
    QStringList examples;
    /// The zone that times without an offset were taken in.
    QString zone;
    bool hasLocalTimes = false;
    std::optional<DateOrder> dateOrder;
    std::optional<DecimalMark> decimalMark;
    qint64 rows = 0;
    qint64 badRows = 0;
    qint64 unmatchedRows = 0;
    qint64 missingCells = 0;
    /// The first few.
    std::vector<Problem> problems;
    /// By column and cause.
    std::map<QString, ProblemGroup> problemGroups;
    /// On the words that made rows unreadable.
    std::vector<Question> questions;
    /// On columns that were left out for a doubt. They do not stop the import, and each is a note too.
    std::vector<Question> offers;
    std::vector<Note> notes;
};

const Choices& dateOrderChoices();
const Choices& decimalMarkChoices();
const Choices& separatorChoices();
/// In the order of `separatorChoices`.
inline constexpr std::string_view separatorCharacters = ",;\t| ";

/// The choices about a file's form, for the wizard, the verb and profiles alike.
const Fields& formatFields();
ReadOptions formatOptions(const Record& values);
Record formatValues(const ReadOptions& options);

/// Columns that say how to read a row, and are not stored: date, tag, value, unit, quality.
const Fields& structureFields();

/// What a column can be bound to in a file of this kind.
const Fields& bindableFields(const Kind& kind);

} // namespace remanence::intake
