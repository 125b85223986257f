#pragma once

#include "core/base/text.h"
#include "core/records/record.h"

#include <QStringList>
#include <limits>

namespace remanence {

/// Where a value comes from, and so how far it can be trusted.
enum class Standing { Entered, Published, Illustrative };

QString standingKey(Standing standing);
QString standingLabel(Standing standing);

enum class FieldType {
    Text,
    Number,
    /// A fraction of one, shown in per cent.
    Share,
    /// Years, shown as "over 50 years" beyond that.
    Life,
    Choice,
    Flag,
    Date,
    Time,
    /// A stored `Reason`, shown as its sentence.
    Reason,
};

struct Choice {
    QString key;
    QString label;
    /// Other spellings, separated by `|`.
    QString synonyms;
    /// The key of the band whose colour and shape stand beside it.
    QString mark;
};

using Choices = std::vector<Choice>;

/// What a field's value must name.
enum class Link { None, Asset, Site };

/// The fields of a nameplate that a type of asset has, or lacks, together.
enum class FieldSet {
    Common,
    AgeCurve,
    RatedCurrent,
    Winding,
    Transformer,
    Fluid,
    Switch,
    Breaker,
    TapChanger,
    Condenser,
    Health
};

/// One quantity, declared once for import, forms, checks, tables, templates and the manual.
struct Field {
    QString key;
    QString label;
    FieldType type = FieldType::Text;
    QString unit;
    double least = std::numeric_limits<double>::lowest();
    double most = std::numeric_limits<double>::max();
    /// Digits after the point on screen and paper; negative for as many as the value needs.
    int decimals = -1;
    bool groupsThousands = true;
    /// It is shown with three significant digits.
    bool isRough = false;
    /// Used where no value is given, and never stored.
    Value fallback;
    Standing fallbackStanding = Standing::Published;
    /// What holds where no value is given and there is no one fallback.
    QString whenBlank;
    /// Header spellings without a unit, separated by `|`.
    QString synonyms;
    Choices choices;
    /// Text outside `choices` is allowed too.
    bool open = false;
    bool required = false;
    /// A file may give it as `<0.5` or `ND`.
    bool hasDetectionLimit = false;
    /// A form gives it several lines.
    bool isProse = false;
    /// In the fleet's currency.
    bool isMoney = false;
    /// Written by the program: exported, but neither imported nor edited.
    bool computed = false;
    /// Bookkeeping that no export or form shows.
    bool internal = false;
    /// Out of sight until it is asked for: under Advanced in a form, and among the further columns of a table.
    bool isAdvanced = false;
    Link link = Link::None;
    /// The heading in a form.
    QString group;
    FieldSet set = FieldSet::Common;

    static Field text(const QString& key, const QString& label);
    static Field number(const QString& key, const QString& label, const QString& unit = {}, int decimals = -1);
    static Field year(const QString& key, const QString& label);
    static Field money(const QString& key, const QString& label);
    static Field of(FieldType type, const QString& key, const QString& label);
    static Field choice(const QString& key, const QString& label, Choices choices);

    [[nodiscard]] Field range(double lowest, double highest) const;
    [[nodiscard]] Field published(Value value) const;
    [[nodiscard]] Field illustrative(Value value) const;
    [[nodiscard]] Field otherwise(const QString& explanation) const;
    [[nodiscard]] Field alias(const QString& spellings) const;
    [[nodiscard]] Field linkedTo(Link target) const;

    [[nodiscard]] Field needed() const { return with(&Field::required); }

    [[nodiscard]] Field with(bool Field::* trait) const;
    [[nodiscard]] Field labelled(const QString& newLabel) const;
    [[nodiscard]] Field ungrouped() const;

    [[nodiscard]] bool isNumeric() const;

    [[nodiscard]] bool isTemporal() const { return type == FieldType::Date || type == FieldType::Time; }

    [[nodiscard]] bool isEditable() const { return !computed && !internal; }

    [[nodiscard]] QString labelWithUnit() const;
};

using Fields = std::vector<Field>;

/// For people, who are not shown a bare "pu".
QString shownUnit(const QString& unit);

const Field* findField(const Fields& fields, const QString& key);
/// For keys that the program itself names.
const Field& fieldOf(const Fields& fields, const QString& key);
QStringList keysOf(const Fields& fields);
Fields joined(Fields first, const Fields& second);
/// Those whose key is not there yet.
void addNewFields(Fields& fields, const Fields& more);
void addGroup(Fields& fields, const QString& group, const Fields& members, FieldSet set = FieldSet::Common);

/// Choices are declared in the order of the enumeration that they stand for. Empty where the key is none of them.
template <typename Enumeration>
std::optional<Enumeration> findChosen(const Choices& choices, const QString& key) {
    const auto found = std::ranges::find(choices, key, &Choice::key);
    if (found == choices.end()) {
        return std::nullopt;
    }
    return static_cast<Enumeration>(found - choices.begin());
}

QString listedKeys(const Choices& choices);
[[noreturn]] void refuseChoice(const Choices& choices, const QString& key);

/// Refuses a key that is none of them.
template <typename Enumeration>
Enumeration chosen(const Choices& choices, const QString& key) {
    if (const auto found = findChosen<Enumeration>(choices, key)) {
        return *found;
    }
    refuseChoice(choices, key);
}

template <typename Enumeration>
const Choice& choiceOf(const Choices& choices, Enumeration value) {
    return choices.at(static_cast<std::size_t>(value));
}

/// A value that went into a result.
struct UsedInput {
    Field field;
    Value value;
    Standing standing;
};

} // namespace remanence
