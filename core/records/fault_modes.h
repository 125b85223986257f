#pragma once

#include "core/records/field.h"
#include "core/records/knowledge.h"

#include <QRegularExpression>
#include <array>

namespace remanence {

// The tables of `resources/knowledge` that say what can go wrong, and how it shows.

/// Within its limits, or past watch, alarm or danger.
enum class Grade { Good, Fair, Poor, Critical };

/// What a finding forbids until it has ended, from the mildest up.
enum class Restriction { None, NoOverload, DoNotOperate, KeepOut };
const Choices& restrictionChoices();

/// A row of `modes.csv`: one way in which one component fails.
struct FaultMode {
    /// What makes two of its signs the signs of two faults.
    enum class Split { Never, ByPhase, ByPlace };

    QString key;
    QString component;
    /// In English.
    QString title;
    /// It can end in failure within days.
    bool isFast = false;
    /// To answer a poor finding.
    Days within{};
    Split split = Split::Never;
    /// The keys of actions. Without the first, the test that showed it is repeated.
    QString confirmingTest;
    QString remedy;
    /// Past watch and not steady, past the alarm, and past danger.
    std::array<Restriction, 3> restrictions{};
    /// The components, events and actions that mean work on it.
    QStringList mendedBy;
};

const std::vector<FaultMode>& faultModes();
/// Null where there is none.
const FaultMode* findMode(const QString& key, const QString& component);
const Choices& modeChoices();
const Choices& componentChoices();

/// A row of `signs.csv`: a quantity or an observation that a mode explains.
struct SignRow {
    QStringList signs;
    Conditions when;
    const FaultMode* mode = nullptr;
    /// It joins a finding that another sign has raised, and raises none.
    bool onlySupports = false;
    /// It supports that finding, and is one of its own too, as a leak is beside the water that it lets in.
    bool keepsOwnFinding = false;
    /// In place of the mode's.
    QString remedy;
    /// The remedy costs little more than a second test, and does not wait for one.
    bool isMendedAtOnce = false;
    /// The quantities that the same fault would move. Where they are normal, one reading is in doubt, and an event is
    /// answered.
    QStringList companions;
};

/// In the order of the table. The last row holds for any sign.
const std::vector<const SignRow*>& signRowsOf(const QString& sign);
/// Whether any row names it.
bool isSign(const QString& sign);

/// A row of `methods.csv`. Methods that differ are separate witnesses.
struct Method {
    QString key;
    /// Under which an asset's page shows it.
    QString topic;
    /// The key of the action that repeats it.
    QString test;
    /// A recent result of it earns the band good, on an asset that is known by its tests.
    bool earnsGood = false;
    /// The events and actions that remove its signs, and not their cause.
    QStringList hiddenBy;
};

/// One that is not known is that of any other test.
const Method& methodNamed(const QString& key);

/// A row of `words.csv`: what people write, and what it means.
struct WordRow {
    QString meaning;
    Conditions when;
    /// Of an inspection's `some` and `substantial`; of an incident that is over, and of one that is not.
    Grade lesser = Grade::Good;
    Grade graver = Grade::Good;
    QRegularExpression pattern;

    /// Words that their clause denies, as in “no Buchholz alarm”, are not found.
    [[nodiscard]] bool isFoundIn(const QString& text) const;
};

/// Of `spot`, `inspection`, `incident` or `component`, in the order of the table.
const std::vector<WordRow>& wordRowsOf(const QString& subject);
/// The meaning of the first row whose words are found. Blank where none is.
QString meaningOf(const QString& subject, const QString& text);
/// That which an event names, in its column or else in its remark. Blank where it names none that is known.
QString componentOf(const Record& event);

} // namespace remanence
