#include "core/records/field.h"

#include "core/base/language.h"
#include "core/base/refusal.h"

#include <stdexcept>

namespace remanence {

QString standingKey(Standing standing) {
    return QStringList{"entered", "published", "illustrative"}.at(static_cast<int>(standing));
}

QString standingLabel(Standing standing) {
    return QStringList{Text::tr("entered"), Text::tr("published"), Text::tr("illustrative")}.at(
        static_cast<int>(standing));
}

Field Field::text(const QString& key, const QString& label) {
    return {.key = key, .label = label};
}

Field Field::number(const QString& key, const QString& label, const QString& unit, int decimals) {
    return {.key = key, .label = label, .type = FieldType::Number, .unit = unit, .decimals = decimals};
}

Field Field::year(const QString& key, const QString& label) {
    Field field = number(key, label, {}, 0).range(0, 9999);
    field.groupsThousands = false;
    return field;
}

Field Field::money(const QString& key, const QString& label) {
    return number(key, label, {}, 0).range(0, 1e15).with(&Field::isMoney);
}

Field Field::of(FieldType type, const QString& key, const QString& label) {
    const Field field{.key = key, .label = label, .type = type};
    return type == FieldType::Share ? field.range(0, 1) : field;
}

Field Field::choice(const QString& key, const QString& label, Choices choices) {
    return {.key = key, .label = label, .type = FieldType::Choice, .choices = std::move(choices)};
}

Field Field::range(double lowest, double highest) const {
    Field field = *this;
    field.least = lowest;
    field.most = highest;
    return field;
}

Field Field::published(Value value) const {
    Field field = *this;
    field.fallback = std::move(value);
    return field;
}

Field Field::illustrative(Value value) const {
    Field field = published(std::move(value));
    field.fallbackStanding = Standing::Illustrative;
    return field;
}

Field Field::otherwise(const QString& explanation) const {
    Field field = *this;
    field.whenBlank = explanation;
    return field;
}

Field Field::alias(const QString& spellings) const {
    Field field = *this;
    field.synonyms = spellings;
    return field;
}

Field Field::linkedTo(Link target) const {
    Field field = *this;
    field.link = target;
    return field;
}

Field Field::with(bool Field::* trait) const {
    Field field = *this;
    field.*trait = true;
    return field;
}

Field Field::labelled(const QString& newLabel) const {
    Field field = *this;
    field.label = newLabel;
    return field;
}

Field Field::ungrouped() const {
    Field field = *this;
    field.group.clear();
    return field;
}

bool Field::isNumeric() const {
    return type == FieldType::Number || type == FieldType::Share || type == FieldType::Life;
}

QString Field::labelWithUnit() const {
    return unit.isEmpty() ? label : fill(Text::tr("%1 (%2)"), label, leftToRight(shownUnit(unit)));
}

QString shownUnit(const QString& unit) {
    return unit == "pu" ? Text::tr("× rated") : unit;
}

const Field* findField(const Fields& fields, const QString& key) {
    const auto found = std::ranges::find(fields, key, &Field::key);
    return found == fields.end() ? nullptr : &*found;
}

const Field& fieldOf(const Fields& fields, const QString& key) {
    const Field* field = findField(fields, key);
    if (field == nullptr) {
        throw std::logic_error("undeclared field " + key.toStdString());
    }
    return *field;
}

QStringList keysOf(const Fields& fields) {
    QStringList keys;
    for (const Field& field : fields) {
        keys << field.key;
    }
    return keys;
}

Fields joined(Fields first, const Fields& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

void addNewFields(Fields& fields, const Fields& more) {
    for (const Field& field : more) {
        if (findField(fields, field.key) == nullptr) {
            fields.push_back(field);
        }
    }
}

QString listedKeys(const Choices& choices) {
    QStringList keys;
    std::ranges::transform(choices, std::back_inserter(keys), &Choice::key);
    return keys.join(", ");
}

void refuseChoice(const Choices& choices, const QString& key) {
    throw Refusal(
        fill(Text::tr("The fleet holds “%1” where it must hold one of: %2."), shortened(key), listedKeys(choices)));
}

void addGroup(Fields& fields, const QString& group, const Fields& members, FieldSet set) {
    for (Field field : members) {
        field.group = group;
        field.set = set;
        fields.push_back(std::move(field));
    }
}

} // namespace remanence
