#include "core/records/test_fields.h"

#include "core/records/display.h"
#include "core/records/kinds.h"
#include "core/records/sheets.h"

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
    return !QStringList{key::sf6AddedKg, key::peakMva, key::coreMohm, key::polarisationIndex, key::coreEarthA}.contains(
        quantity.key);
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
            .alias("open|opening|opening time|open time|trip time"),
        Field::number(key::closeMs, Text::tr("Closing time"), "ms")
            .range(1, 5000)
            .alias("close|closing|closing time|close time"),
        Field::number(key::contactUohm, Text::tr("Resistance of the contacts"), "µΩ")
            .range(0.1, 1e6)
            .alias("contact|contact resistance|contact res|ductor"),
        Field::number(key::sf6AddedKg, Text::tr("SF6 added"), "kg")
            .range(0, 2000)
            .alias("sf6 added|sf6 top up|top up|gas added"),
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
            .alias("peak|peak load|maximum demand|max demand|md"),
        Field::number(key::windingCapacitancePf, Text::tr("Winding capacitance"), "pF").range(1, 1e7),
        Field::number(key::turnsRatio, Text::tr("Turns ratio")).range(0.01, 1e4).alias("ttr|measured ratio"),
        Field::number(key::coreEarthA, Text::tr("Current in the core's earth"), "A")
            .range(0, 1000)
            .alias("core earth current|core ground current"),
        Field::number(key::tevDb, Text::tr("Discharge by earth voltage"), "dB").range(-20, 120).alias("tev"),
        Field::number(key::uhfDbmv, Text::tr("Discharge by UHF"), "dBmV").range(-100, 120).alias("uhf"),
        Field::number(key::acousticDb, Text::tr("Discharge by ultrasound"), "dB")
            .range(-20, 120)
            .alias("ultrasonic|ultrasound"),
        Field::number(key::sf6PurityPct, Text::tr("SF6 purity"), "%").range(10, 100).alias("purity"),
        Field::number(key::sf6WaterPpmv, Text::tr("Water in SF6"), "µL/L")
            .range(0, 1e5)
            .alias("sf6 water|sf6 moisture|sf6 humidity"),
        Field::number(key::sf6So2Ppmv, Text::tr("SO2 in SF6"), "µL/L").range(0, 1e5).alias("so2|sf6 so2"),
        Field::number(key::sf6FrostPointC, Text::tr("Frost point at one atmosphere"), "°C").range(-100, 30),
        Field::number(key::sf6WorkingFrostPointC, Text::tr("Frost point at working pressure"), "°C").range(-100, 30)};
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
                    Field::text(key::position, Text::tr("Winding or tap")).alias("winding|tap"),
                    Field::number(key::temperatureC, Text::tr("Temperature"), "°C", 1).range(-60, 150).alias("temp"),
                    remarkField()},
         .contradiction = testContradiction,
         .sheetFields = sheetFieldsOf(testQuantities()),
         .unfold = unfoldTests});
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
                       .otherwise(Text::tr("from the order of the two limits")),
                   Field::number(key::intervalMonths, Text::tr("Months between tests"), {}, 0).range(0, 600)},
        .revisable = true,
        .contradiction = limitContradiction};
    return kind;
}

} // namespace remanence
