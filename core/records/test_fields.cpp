#include "core/records/test_fields.h"

#include "core/records/display.h"
#include "core/records/kinds.h"

namespace remanence {

namespace {

Choices quantityChoices() {
    Choices choices;
    for (const Field& quantity : testQuantities()) {
        choices.push_back({quantity.key, quantity.label, quantity.synonyms});
    }
    return choices;
}

bool hasPhases(const Field& quantity) {
    return !QStringList{key::sf6AddedKg, key::peakMva, key::coreMohm, key::polarisationIndex}.contains(quantity.key);
}

/// Each quantity alone, and for each phase, as in "Opening time A (ms)".
Fields sheetFieldsOfTests() {
    Fields fields = testQuantities();
    for (const Field& quantity : testQuantities()) {
        for (const char* names :
             hasPhases(quantity) ? std::vector{"a|l1|r|u", "b|l2|s|y", "c|l3|t"} : std::vector<const char*>()) {
            const QStringList phases = QString(names).split('|');
            QStringList spellings;
            for (const QString& name : quantity.synonyms.split('|', Qt::SkipEmptyParts) + QStringList{quantity.key}) {
                for (const QString& phase : phases) {
                    spellings << name + ' ' + phase << name + " phase " + phase << name + " pole " + phase
                              << phase + ' ' + name;
                }
            }
            Field field = quantity.alias(spellings.join('|')).labelled(quantity.label + ' ' + phases.front().toUpper());
            field.key += '_' + phases.front();
            fields.push_back(field);
        }
    }
    return fields;
}

/// One record for each filled column of a sheet, with the row's other values; else the row itself.
Records unfolded(const Record& row, const Kind& kind,
                 const std::function<Record(const QString&, const Value&)>& recordOf) {
    Record shared = row;
    for (const Field& field : kind.sheetFields) {
        shared.set(field.key, {});
    }
    Records records;
    for (const Field& field : kind.sheetFields) {
        if (row.has(field.key)) {
            records.push_back(shared.overlaidWith(recordOf(field.key, row[field.key])));
        }
    }
    return records.empty() ? Records{row} : records;
}

Records unfoldTests(const Record& row) {
    return unfolded(row, testKind(), [](const QString& column, const Value& value) {
        if (findField(testQuantities(), column) != nullptr) {
            return Record{{key::quantity, column}, {key::value, value}};
        }
        return Record{{key::quantity, column.chopped(2)}, {key::phase, column.right(1).toUpper()}, {key::value, value}};
    });
}

Records unfoldInspections(const Record& row) {
    return unfolded(row, inspectionKind(), [](const QString& column, const Value& value) {
        return Record{{key::item, column}, {key::state, value}};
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

QString limitContradiction(const Record& limit) {
    const auto watch = limit.number(key::watch);
    const auto alarm = limit.number(key::alarm);
    const Field* known = findField(testQuantities(), limit.text(key::quantity));
    known = known != nullptr ? known : findField(oilKind().fields, limit.text(key::quantity));
    if (known != nullptr && limit.has(key::unit) && squashed(limit.text(key::unit)) != squashed(known->unit)) {
        return fill(Text::tr("the limits of %1 are in “%2”"), known->key, known->unit);
    }
    if (watch && alarm && limit.has(key::worse) && *watch != *alarm &&
        (*alarm < *watch) != (limit.text(key::worse) == choice::lower)) {
        return Text::tr("the alarm must lie on the worse side of the value to watch");
    }
    return {};
}

} // namespace

const Fields& testQuantities() {
    static const Fields fields{
        Field::number(key::openMs, Text::tr("Opening time"), "ms")
            .range(1, 2000)
            .alias("open|opening|opening time|trip time"),
        Field::number(key::closeMs, Text::tr("Closing time"), "ms").range(1, 5000).alias("close|closing|closing time"),
        Field::number(key::contactUohm, Text::tr("Resistance of the contacts"), "µΩ")
            .range(0.1, 1e6)
            .alias("contact|contact resistance|ductor"),
        Field::number(key::sf6AddedKg, Text::tr("SF6 added"), "kg").range(0, 2000).alias("sf6 added|sf6 top up|top up"),
        Field::number(key::sf6Kpa, Text::tr("SF6 pressure"), "kPa").range(50, 1200).alias("sf6 pressure"),
        Field::number(key::windingPowerFactorPct, Text::tr("Winding power factor"), "%")
            .range(0, 100)
            .alias("power factor|winding power factor"),
        Field::number(key::ratioErrorPct, Text::tr("Ratio error"), "%")
            .range(-100, 100)
            .alias("ratio error|ratio deviation"),
        Field::number(key::windingResistanceOhm, Text::tr("Winding resistance"), "Ω")
            .range(1e-6, 1e5)
            .alias("winding resistance"),
        Field::number(key::impedancePct, Text::tr("Short-circuit impedance"), "%").range(0.5, 60).alias("impedance"),
        Field::number(key::excitationMa, Text::tr("Excitation current"), "mA")
            .range(1e-3, 1e6)
            .alias("excitation|excitation current|magnetising current"),
        Field::number(key::polarisationIndex, Text::tr("Polarisation index"))
            .range(0.05, 50)
            .alias("pi|polarization index"),
        Field::number(key::coreMohm, Text::tr("Core insulation"), "MΩ").range(0, 1e7).alias("core insulation"),
        Field::number(key::leakageUa, Text::tr("Resistive leakage"), "µA")
            .range(0, 1e6)
            .alias("leakage|leakage current|resistive current|resistive leakage current"),
        Field::number(key::partialDischargePc, Text::tr("Partial discharge"), "pC")
            .range(0, 1e7)
            .alias("pd|partial discharge"),
        Field::number(key::peakMva, Text::tr("Peak load"), "MVA")
            .range(0, 5000)
            .alias("peak|peak load|maximum demand")};
    return fields;
}

const Kind& testKind() {
    static const Kind kind{
        .name = "tests",
        .label = Text::tr("Test results"),
        .key = {key::asset, key::time, key::quantity, key::phase, key::position},
        .fields = {assetLinkField().needed(), timeField(),
                   Field::choice(key::quantity, Text::tr("Quantity"), quantityChoices())
                       .with(&Field::open)
                       .needed()
                       .alias("test|measurement"),
                   Field::number(key::value, Text::tr("Value")).range(-1e12, 1e12).needed().alias("result|reading"),
                   Field::text(key::phase, Text::tr("Phase")).alias("pole"),
                   Field::text(key::position, Text::tr("Winding or tap")).alias("winding|tap"),
                   Field::number(key::temperatureC, Text::tr("Temperature"), "°C", 1).range(-60, 150).alias("temp"),
                   remarkField()},
        .contradiction = testContradiction,
        .sheetFields = sheetFieldsOfTests(),
        .unfold = unfoldTests};
    return kind;
}

const Kind& inspectionKind() {
    static const Kind kind = [] {
        const Choices items{{"tank", Text::tr("Tank"), "main tank|tank corrosion|corrosion"},
                            {"coolers", Text::tr("Coolers"), "radiators|radiator|cooling|fans"},
                            {"bushings", Text::tr("Bushings"), "bushing"},
                            {choice::tapChanger, Text::tr("Tap changer"), "oltc|ltc"},
                            {"mechanism", Text::tr("Mechanism"), "drive"},
                            {"cells", Text::tr("Cells"), "battery"},
                            {"breather", Text::tr("Breather"), "silica gel"},
                            {"oil_leaks", Text::tr("Oil leaks"), "oil leak|leaks|leak"},
                            {"insulators", Text::tr("Insulators"), "housing|porcelain"},
                            {"earthing", Text::tr("Earthing"), "grounding"},
                            {"cabinet", Text::tr("Cabinet"), "kiosk|control cabinet"}};
        const Field state =
            Field::choice(key::state, Text::tr("Deterioration"),
                          {{"none", Text::tr("None"), "ok|good|sound|normal|as new|no|no deterioration|blue|1"},
                           {"minor", Text::tr("Minor"),
                            "weep|weeping|surface|slight|superficial|light|superficial minor deterioration|2"},
                           {choice::some, Text::tr("Some"), "moderate|leak|leaking|drip|worn|some deterioration|3"},
                           {choice::substantial, Text::tr("Substantial"),
                            "severe|failed|bad|major|heavy|substantial deterioration|4|5"}});
        Fields sheet;
        for (const Choice& item : items) {
            sheet.push_back(state.labelled(item.label).alias(item.synonyms));
            sheet.back().key = item.key;
        }
        return Kind{.name = "inspections",
                    .label = Text::tr("Inspections"),
                    .key = {key::asset, key::time, key::item},
                    .fields = {assetLinkField().needed(), timeField(),
                               Field::choice(key::item, Text::tr("Item"), items).with(&Field::open).needed(),
                               state.needed().alias("condition|grade"), remarkField()},
                    .sheetFields = sheet,
                    .unfold = unfoldInspections};
    }();
    return kind;
}

const Kind& limitKind() {
    static const Kind kind{
        .name = "limits",
        .label = Text::tr("Limits and intervals"),
        .key = {key::quantity, key::type, key::design},
        .fields = {Field::choice(key::quantity, Text::tr("Quantity"), quantityChoices()).with(&Field::open).needed(),
                   Field::choice(key::type, Text::tr("Type"), assetKind().field(key::type).choices)
                       .otherwise(Text::tr("any")),
                   Field::text(key::design, Text::tr("Design")).otherwise(Text::tr("any")),
                   Field::text(key::unit, Text::tr("Unit")),
                   Field::number(key::watch, Text::tr("Watch from")).range(-1e12, 1e12),
                   Field::number(key::alarm, Text::tr("Alarm from")).range(-1e12, 1e12),
                   Field::choice(key::worse, Text::tr("Worse is"),
                                 {{"higher", Text::tr("Higher")}, {choice::lower, Text::tr("Lower")}})
                       .otherwise(Text::tr("as the two limits lie")),
                   Field::number(key::intervalMonths, Text::tr("Months between tests"), {}, 0).range(0, 600)},
        .revisable = true,
        .contradiction = limitContradiction};
    return kind;
}

} // namespace remanence
