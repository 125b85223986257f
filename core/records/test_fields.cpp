#include "core/records/test_fields.h"

#include "core/records/display.h"
#include "core/records/kinds.h"
#include "core/records/limit_rows.h"
#include "core/records/quantities.h"
#include "core/records/sheets.h"

namespace remanence {

namespace {

Choices quantityChoices() {
    Choices choices;
    for (const Quantity& quantity : quantities()) {
        choices.push_back({quantity.field.key, quantity.field.label, quantity.field.synonyms});
    }
    return choices;
}

bool hasPhases(const Field& field) {
    const Quantity* quantity = findQuantity(field.key);
    return quantity == nullptr ||
           (quantity->phases != Quantity::Phases::None && quantity->phases != Quantity::Phases::Cells);
}

/// In a sheet of tests, the temperature is that of the test.
Fields sheetQuantities() {
    Fields fields = testQuantities();
    std::erase_if(fields, [](const Field& field) { return field.key == key::temperatureC; });
    return fields;
}

const QString phaseMark = "_phase_";

Records unfoldTests(const Record& row) {
    return unfoldSheet(row, testKind(), [](const QString& column, const Value& value) {
        return Record{{key::quantity, column.section(phaseMark, 0, 0)},
                      {key::phase, column.section(phaseMark, 1).toUpper()},
                      {key::value, value}};
    });
}

QString testContradiction(const Record& test) {
    const Field* quantity = findField(testQuantities(), test.text(key::quantity));
    const double value = test.number(key::value).value_or(0);
    if (quantity == nullptr || (value >= quantity->least && value <= quantity->most)) {
        return {};
    }
    return fill(Text::tr("%1 is impossible; it must lie between %2 and %3"), showQuantity(value, quantity->unit),
                showNumber(quantity->least), showQuantity(quantity->most, quantity->unit));
}

/// Of the limits that the row gives, from watch to danger.
bool risesOrFalls(const Record& limit, bool falls) {
    std::optional<double> before;
    for (const Key level : {key::watch, key::alarm, key::danger}) {
        const auto value = limit.number(level);
        if (value && before && *value != *before && (*value < *before) != falls) {
            return false;
        }
        before = value ? value : before;
    }
    return true;
}

QString limitContradiction(const Record& limit) {
    if (const LimitRow* row = limitRowOfSetting(limit.text(key::quantity))) {
        return fill(Text::tr("%1 is a setting or a field of the nameplate; here, name the quantity %2"),
                    limit.text(key::quantity), row->quantities.front());
    }
    const bool isOfChange = limit.has(key::against) && limit.text(key::against) != "level";
    const Field* known = findField(testQuantities(), limit.text(key::quantity));
    if (!isOfChange && known != nullptr && limit.has(key::unit) &&
        squashed(limit.text(key::unit)) != squashed(known->unit)) {
        return fill(Text::tr("the limits of %1 are in “%2”"), known->key, known->unit);
    }
    const bool mayRise = isOfChange || limit.text(key::worse) != choice::lower;
    const bool mayFall = !isOfChange && limit.text(key::worse) != "higher";
    if (!(mayRise && risesOrFalls(limit, false)) && !(mayFall && risesOrFalls(limit, true))) {
        return Text::tr("the alarm must lie on the worse side of the value to watch, and the danger beyond both");
    }
    return {};
}

} // namespace

const Fields& testQuantities() {
    static const Fields fields = [] {
        Fields all;
        std::ranges::transform(quantities(), std::back_inserter(all), &Quantity::field);
        return all;
    }();
    return fields;
}

Fields sheetFieldsOf(const Fields& quantities) {
    Fields fields = quantities;
    for (const Field& quantity : quantities) {
        if (!hasPhases(quantity)) {
            continue;
        }
        for (const char* names : {"a|l1|r|u|red", "b|l2|s|y|v|yellow", "c|l3|t|w|blue"}) {
            const QStringList phases = QString(names).split('|');
            QStringList spellings;
            for (const QString& name :
                 quantity.synonyms.split('|', Qt::SkipEmptyParts) + QStringList{quantity.key, quantity.label}) {
                for (const QString& phase : phases) {
                    spellings << name + ' ' + phase << name + " phase " + phase << name + " pole " + phase
                              << phase + ' ' + name << phase + " phase " + name;
                }
            }
            Field field = quantity.alias(spellings.join('|')).labelled(quantity.label + ' ' + phases.front().toUpper());
            field.key += phaseMark + phases.front();
            fields.push_back(field);
        }
    }
    return fields;
}

const Kind& testKind() {
    static const Kind kind = keepingAttributes(
        {.name = "tests",
         .label = Text::tr("Test results"),
         .key = {key::asset, key::time, key::quantity, key::phase, key::position},
         .fields = {assetLinkField().needed(), timeField(),
                    Field::choice(key::quantity, Text::tr("Quantity"), quantityChoices())
                        .with(&Field::open)
                        .needed()
                        .alias("test|measurement"),
                    Field::number(key::value, Text::tr("Value")).range(-1e12, 1e12).needed().alias("result|reading"),
                    Field::text(key::phase, Text::tr("Phase")).alias("pole"),
                    Field::text(key::position, Text::tr("Winding, tap or cell"))
                        .alias("winding or tap|winding|tap|cell|cell no|cell number"),
                    Field::number(key::temperatureC, Text::tr("Temperature"), "°C", 1).range(-60, 150).alias("temp"),
                    remarkField()},
         .contradiction = testContradiction,
         .sheetFields = sheetFieldsOf(sheetQuantities()),
         .unfold = unfoldTests});
    return kind;
}

const Kind& limitKind() {
    static const Kind kind{
        .name = "limits",
        .label = Text::tr("Limits and intervals"),
        .key = {key::quantity, key::type, key::design, key::against},
        .fields = {Field::choice(key::quantity, Text::tr("Quantity"), quantityChoices()).with(&Field::open).needed(),
                   Field::choice(key::type, Text::tr("Type"), assetKind().field(key::type).choices)
                       .otherwise(Text::tr("any")),
                   Field::text(key::design, Text::tr("Design")).otherwise(Text::tr("any")),
                   Field::choice(
                       key::against, Text::tr("Limit of"),
                       {againstChoices().begin(), againstChoices().begin() + static_cast<int>(Against::Breaks)})
                       .published("level"),
                   Field::text(key::unit, Text::tr("Unit")),
                   Field::number(key::watch, Text::tr("Watch from")).range(-1e12, 1e12),
                   Field::number(key::alarm, Text::tr("Alarm from")).range(-1e12, 1e12),
                   Field::number(key::danger, Text::tr("Danger from")).range(-1e12, 1e12),
                   Field::choice(key::worse, Text::tr("Worse is"),
                                 {{"higher", Text::tr("Higher")}, {choice::lower, Text::tr("Lower")}})
                       .otherwise(Text::tr("from the order of the two limits")),
                   Field::number(key::intervalMonths, Text::tr("Months between tests"), {}, 0).range(0, 600)},
        .revisable = true,
        .contradiction = limitContradiction,
        .defaults = {{key::against, "level"}}};
    return kind;
}

} // namespace remanence
