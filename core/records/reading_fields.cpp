#include "core/records/diagnostic_fields.h"
#include "core/records/fault_modes.h"
#include "core/records/kinds.h"
#include "core/records/quantities.h"
#include "core/records/sheets.h"

#include <cmath>

namespace remanence {
namespace {

/// A kind whose records are keyed by asset and time, and by `alsoKey` where that is given.
Kind readingKind(const QString& name, const QString& label, const QStringList& alsoKey, const Fields& own,
                 QString (*contradiction)(const Record&) = nullptr) {
    Fields fields{assetLinkField().needed(), timeField()};
    fields.insert(fields.end(), own.begin(), own.end());
    return {.name = name,
            .label = label,
            .key = QStringList{key::asset, key::time} + alsoKey,
            .fields = fields,
            .contradiction = contradiction};
}

Field temperatureField(const QString& label) {
    return Field::number(key::temperatureC, label, "°C", 1)
        .range(-60, 400)
        .alias("temperature|temp|temperatura|температура|دما");
}

QString insulationContradiction(const Record& reading) {
    return reading.number(key::temperatureC) > 120 ? Text::tr("no winding is tested at over 120 °C") : QString();
}

Field occurrenceField() {
    return Field::number("occurrence", {}).with(&Field::internal);
}

QString breakerLogContradiction(const Record& entry) {
    const QString event = entry.text(key::event);
    const auto value = entry.number(key::value);
    if (!value) {
        return event == "counter" || event == "contact_resistance" || event == choice::trips
                   ? fill(Text::tr("the event %1 needs its reading as the value"), event)
                   : QString();
    }
    if (event == choice::trips && *value > 1000) {
        return Text::tr("no breaker trips over 1,000 times between two counts");
    }
    if (event == "interruption" && *value > 200) {
        return Text::tr("no breaker interrupts over 200 kA; the value may be in amperes");
    }
    return (event == "counter" || event == "operation") && *value != std::floor(*value)
               ? Text::tr("operations are counted in whole numbers")
               : QString();
}

/// A counter has one reading at a time.
std::optional<Record> counterIdentity(const Record& entry) {
    if (entry.text(key::event) != choice::counter && entry.text(key::event) != choice::trips) {
        return std::nullopt;
    }
    return Record{{key::asset, entry[key::asset]}, {key::time, entry[key::time]}, {key::event, entry[key::event]}};
}

QString dielectricContradiction(const Record& reading) {
    return reading.has(key::tanDeltaPct) || reading.has(key::capacitancePf)
               ? QString()
               : Text::tr("a reading needs tan δ or a capacitance");
}

QString oilContradiction(const Record& sample) {
    return std::ranges::any_of(sample, [](const auto& entry) { return std::holds_alternative<double>(entry.second); })
               ? QString()
               : Text::tr("a sample needs at least one measured value");
}

/// With the names that mean it only among the other columns of its own kind.
Field columnOf(Key quantity, const QString& names) {
    const Field& field = quantityField(quantity);
    return field.alias(field.synonyms.isEmpty() ? names : field.synonyms + '|' + names);
}

Fields oilQualityFields() {
    return {quantityField(key::breakdownKv),
            quantityField(key::acidityMgKohG),
            quantityField(key::interfacialMnM),
            columnOf(key::dissipation90c, "dissipation factor"),
            columnOf(key::resistivityGohmM, "resistivity"),
            quantityField(key::inhibitorPct),
            quantityField(key::colour),
            quantityField(key::corrosiveSulphur),
            quantityField(key::pcbPpm),
            quantityField(key::passivatorPpm),
            quantityField(key::sludgePct)};
}

Fields oilFields() {
    Fields fields;
    addGroup(fields, Text::tr("Dissolved gases"), gasFields());
    addGroup(fields, Text::tr("Water and paper"),
             joined({columnOf(key::waterPpm, "water|h2o|water h2o|water content|moisture ppm|moisture mg kg|apa|"
                                             "continut de apa|вологовміст|влагосодержание|آب")},
                    quantityFieldsOf(method::paper)));
    addGroup(fields, Text::tr("Analysis"),
             {Field::choice(key::source, Text::tr("Source"),
                            {{"lab", Text::tr("Laboratory"), "laborator|лабораторія|лаборатория"},
                             {choice::online, Text::tr("Online monitor"), "monitor"}})
                  .otherwise(Text::tr("by how close the samples lie")),
              Field::text(belowDetectionKey, Text::tr("Below detection")).otherwise(Text::tr("such as c2h2<0.5;h2"))});
    addGroup(fields, Text::tr("Sample"),
             {Field::choice(key::compartment, Text::tr("Compartment"),
                            {{choice::mainTank, Text::tr("Main tank"),
                              "tank|bottom|top|middle|main tank bottom|main tank top|valve|drain|bottom valve|drain "
                              "valve|sample valve|sampling valve|sample port|body|transformer|cuva|бак"},
                             {choice::tapChangerOil, Text::tr("Tap changer"),
                              "oltc|ltc|diverter|diverter switch|tap switch|selector|selector switch|comutator|рпн"}})
                  .published(choice::mainTank)
                  .alias("sample point|sampling point|sampled from"),
              Field::number(key::sampleC, Text::tr("Oil temperature at sampling"), "°C")
                  .range(-50, 130)
                  .alias("oil temperature|oil temp|sample temperature|sample temp"),
              remarkField()});
    addGroup(fields, Text::tr("Oil quality"), oilQualityFields());
    return fields;
}

Field windingField() {
    return Field::text(key::winding, Text::tr("Winding")).alias("infasurare|обмотка|سیم پیچ");
}

QString lifetimeContradiction(const Record& unit) {
    return unit.number("exit_age") < unit.number("entry_age")
               ? Text::tr("the age at exit is less than the age at entry")
               : QString();
}

/// A row may stand for several units that fared alike.
Records unfoldLifetimes(const Record& row) {
    Record unit = row;
    unit.set(key::count, {});
    Records units(static_cast<std::size_t>(row.number(key::count).value_or(1)), unit);
    return units;
}

} // namespace

const Kind& breakerLogKind() {
    // In the order of `reliability::BreakerEvent`, which has no count of trips.
    static const Choices events{
        {choice::operation, Text::tr("Operation"), "manevra|операція|операция"},
        {choice::interruption, Text::tr("Interruption"), "fault|trip|declansare|відключення|отключение"},
        {choice::counter, Text::tr("Counter reading"), "contor|лічильник|счетчик"},
        {choice::overhaul, Text::tr("Full overhaul"), "revizie|ремонт"},
        {choice::mechanismOverhaul, Text::tr("Overhaul of the mechanism")},
        {choice::chamberOverhaul, Text::tr("Overhaul of the chamber")},
        {choice::contactResistance, Text::tr("Contact resistance")},
        {choice::trips, Text::tr("Trips since the last count")}};
    static const Kind kind = [] {
        Kind log = readingKind(
            "breaker-log", Text::tr("Log of operations"), {"event", "value", "occurrence"},
            {Field::choice(key::event, Text::tr("Event"), events).needed().alias("eveniment|подія|событие|رویداد"),
             Field::number(key::value, Text::tr("Count, kA or µΩ"))
                 .range(0, 1e8)
                 .alias("valoare|значення|значение|مقدار"),
             occurrenceField()},
            breakerLogContradiction);
        log.identityOf = counterIdentity;
        log.sheetFields = {columnOf(choice::counter, "operations|ops"),
                           Field::number(choice::trips, Text::tr("Trips since the last count"))
                               .range(0, 1000)
                               .alias("fault trips since last|trips since last|faults since last")};
        log.unfold = [](const Record& row) {
            return unfoldSheet(row, breakerLogKind(), [](const QString& event, const Value& value) {
                return Record{{key::event, event}, {key::value, value}};
            });
        };
        return keepingAttributes(log);
    }();
    return kind;
}

const Kind& dielectricKind() {
    static const Kind kind = keepingAttributes(readingKind(
        "dielectric", Text::tr("Tan δ and capacitance"), {},
        {columnOf(key::tanDeltaPct, "dissipation factor"), quantityField(key::capacitancePf).range(1, 1e6),
         temperatureField(Text::tr("Temperature")).range(-60, 150).otherwise(Text::tr("taken as corrected to 20 °C")),
         columnOf(key::alphaPerK, "alpha").otherwise(Text::tr("fitted, or the type's")),
         assetKind().field(key::nameplateCapacitancePf).ungrouped().otherwise({}),
         assetKind().field(key::nameplateTanDeltaPct).ungrouped().otherwise({})},
        dielectricContradiction));
    return kind;
}

const Kind& lifetimeKind() {
    static const Kind kind{
        .name = "lifetimes",
        .label = Text::tr("Lifetimes"),
        .key = {"exit_age", "entry_age", "failed", "group", covariatesKey, "occurrence"},
        .fields = {Field::number("exit_age", Text::tr("Age at exit"), Text::tr("years")).range(0, 1e6).needed(),
                   Field::of(FieldType::Flag, "failed", Text::tr("Failed")).needed(),
                   Field::number("entry_age", Text::tr("Age at entry"), Text::tr("years"))
                       .range(0, 1e6)
                       .otherwise(Text::tr("observed from new")),
                   Field::text("group", Text::tr("Group")), Field::text(covariatesKey, {}).with(&Field::internal),
                   occurrenceField()},
        .contradiction = lifetimeContradiction,
        .keepsOrder = true,
        .extras = covariatesKey,
        .sheetFields = {Field::number(key::count, Text::tr("Number of units")).range(0, 1e5)},
        .unfold = unfoldLifetimes};
    return kind;
}

const Kind& oilKind() {
    static const Kind kind = [] {
        Kind oil =
            readingKind("oil", Text::tr("Oil and paper samples"), {key::compartment}, oilFields(), oilContradiction);
        oil.hasLaboratoryForms = true;
        oil.defaults = {{key::compartment, choice::mainTank}};
        return keepingAttributes(oil);
    }();
    return kind;
}

const Kind& sweepKind() {
    static const Kind kind = readingKind(
        "fra", Text::tr("Frequency sweeps"), {"winding", "frequency_hz"},
        {Field::number(key::frequencyHz, Text::tr("Frequency"), "Hz")
             .range(0.01, 1e9)
             .needed()
             .alias("freq|f|frecventa|частота|فرکانس"),
         Field::number(key::magnitudeDb, Text::tr("Magnitude"), "dB", 2)
             .range(-300, 100)
             .needed()
             .alias("mag|amplitude|gain|amplitudine|амплітуда|амплитуда|دامنه"),
         Field::number("phase_deg", Text::tr("Phase angle"), "deg", 1).range(-1e5, 1e5).alias("angle|faza|фаза|فاز"),
         windingField()});
    return kind;
}

const Kind& insulationKind() {
    static const Kind kind = readingKind(
        "insulation", Text::tr("Insulation resistance"), {"winding"},
        {columnOf(key::resistanceMohm, "insulation resistance|ir|riz|rezistenta|опір|сопротивление")
             .labelled(Text::tr("Resistance"))
             .needed(),
         temperatureField(Text::tr("Temperature")).otherwise(Text::tr("taken as corrected to 20 °C")), windingField()},
        insulationContradiction);
    return kind;
}

const Kind& thermographyKind() {
    static const Kind kind =
        readingKind("thermography", Text::tr("Infrared and ultraviolet readings"), {"spot"},
                    {temperatureField(Text::tr("Infrared temperature")), columnOf(key::coronaCount, "uv"),
                     Field::text(key::spot, Text::tr("Spot")).alias("location|place|point|loc|місце|место|محل"),
                     remarkField(), Field::number(key::ambientC, Text::tr("Air temperature"), "°C", 1).range(-60, 60),
                     Field::number(key::referenceC, Text::tr("A similar part's temperature"), "°C", 1)
                         .range(-60, 400)
                         .alias("reference temperature"),
                     Field::number(key::loadPct, Text::tr("Load at the time"), "%", 0)
                         .range(0, 300)
                         .otherwise(Text::tr("taken as full"))});
    return kind;
}

const Kind& eventKind() {
    static const Kind kind = readingKind(
        "events", Text::tr("Events"), {"event"},
        {Field::choice(key::event, Text::tr("Event"),
                       {{choice::degassing, Text::tr("Degassing"), "degazare|дегазація|дегазация"},
                        {choice::drying, Text::tr("Drying"), "uscare|сушіння|сушка"},
                        {choice::oilChange, Text::tr("Oil change"), "schimb de ulei|заміна оливи|замена масла"},
                        {choice::newBaseline, Text::tr("New baseline")},
                        {choice::review, Text::tr("Condition review")},
                        {choice::move, Text::tr("Move")},
                        {choice::repair, Text::tr("Repair"), "repaired|reparatie|ремонт|تعمیر"},
                        {choice::acceptGases, Text::tr("Gases accepted as known")},
                        {choice::reconditioning, Text::tr("Oil filtered and dried"), "filtering|filtration"},
                        {choice::reclaiming, Text::tr("Oil reclaimed"), "regeneration"},
                        {choice::rewind, Text::tr("Rewind"), "rewound|rewinding"},
                        {choice::replacement, Text::tr("Replacement"), "replaced"}})
             .needed()
             .alias("eveniment|подія|событие|رویداد"),
         remarkField(),
         Field::choice(key::component, Text::tr("Component"), componentChoices())
             .with(&Field::open)
             .otherwise(Text::tr("as the remark says"))});
    return kind;
}

const Kind& lifePairKind() {
    static const Kind kind{
        .name = "life-pairs",
        .label = Text::tr("Pairs of thermal and reference life"),
        .key = {"label"},
        .fields = {Field::text("label", Text::tr("Label")).needed().alias("unit|name|id"),
                   Field::number("thermal_h", Text::tr("Thermal life"), "h").range(0, 1e9).needed(),
                   Field::number("reference_h", Text::tr("Reference life"), "h").range(0, 1e9).needed()},
        .keepsOrder = true};
    return kind;
}

const std::vector<const Kind*>& measurementKinds() {
    static const std::vector kinds{&breakerLogKind(), &dielectricKind(), &oilKind(),
                                   &sweepKind(),      &insulationKind(), &thermographyKind(),
                                   &eventKind(),      &testKind(),       &inspectionKind()};
    return kinds;
}

const std::vector<const Kind*>& monitorKinds() {
    static const std::vector kinds{&oilKind(), &dielectricKind(), &insulationKind(), &thermographyKind(), &testKind()};
    return kinds;
}

bool isMonitorKind(const Kind& kind) {
    return std::ranges::find(monitorKinds(), &kind) != monitorKinds().end();
}

const std::vector<const Kind*>& readingKinds() {
    static const std::vector kinds = [] {
        std::vector all = measurementKinds();
        all.insert(all.end(), {&overrideKind(), &rulingKind()});
        return all;
    }();
    return kinds;
}

} // namespace remanence
