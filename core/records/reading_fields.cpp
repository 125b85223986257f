#include "core/records/diagnostic_fields.h"
#include "core/records/kinds.h"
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

Fields oilQualityFields() {
    Fields fields{
        Field::number(key::breakdownKv, Text::tr("Breakdown voltage"), "kV")
            .range(1, 150)
            .alias("bdv|dielectric strength|rigiditate dielectrica|пробивна напруга|пробивное напряжение"),
        Field::number(key::acidityMgKohG, Text::tr("Acidity"), "mg KOH/g")
            .range(0, 10)
            .alias("acid number|neutralisation number|neutralization number|tan number|aciditate|кислотне "
                   "число|кислотное число")
            .with(&Field::hasDetectionLimit),
        Field::number(key::interfacialMnM, Text::tr("Interfacial tension"), "mN/m").range(1, 70).alias("ift"),
        Field::of(FieldType::Share, key::dissipation90c, Text::tr("Dissipation factor at 90 °C"))
            .range(0, 10)
            .alias("ddf|ddf 90c|ddf at 90c|tan delta 90c|tan delta at 90c|dissipation factor"),
        Field::number(key::resistivityGohmM, Text::tr("Resistivity at 90 °C"), "GΩ·m")
            .range(0, 1e6)
            .alias("resistivity"),
        Field::number(key::inhibitorPct, Text::tr("Inhibitor"), "%")
            .range(0, 100)
            .alias("dbpc|inhibitor content")
            .with(&Field::hasDetectionLimit),
        Field::number(key::colour, Text::tr("Colour")).range(0, 8).alias("color"),
        Field::of(FieldType::Flag, key::corrosiveSulphur, Text::tr("Corrosive sulphur")).alias("corrosive sulfur"),
        Field::number(key::pcbPpm, Text::tr("PCB"), "ppm").range(0, 1e6).with(&Field::hasDetectionLimit),
        Field::number(key::passivatorPpm, Text::tr("Passivator"), "ppm")
            .range(0, 1e4)
            .alias("irgamet 39")
            .with(&Field::hasDetectionLimit),
        Field::number(key::sludgePct, Text::tr("Sludge"), "%")
            .range(0, 100)
            .alias("sediment and sludge")
            .with(&Field::hasDetectionLimit)};
    std::ranges::for_each(fields, [](Field& field) { field.isLate = true; });
    return fields;
}

Fields oilFields() {
    Fields fields;
    addGroup(fields, Text::tr("Dissolved gases"), gasFields());
    addGroup(fields, Text::tr("Water and paper"),
             {Field::number(key::waterPpm, Text::tr("Water in oil"), "ppm")
                  .range(0, 10'000)
                  .alias("water|h2o|water h2o|water content|moisture ppm|moisture mg kg|apa|continut de "
                         "apa|вологовміст|влагосодержание|آب")
                  .with(&Field::hasDetectionLimit),
              Field::number(key::furfuralPpm, Text::tr("Furfural"), "ppm")
                  .range(0, 1000)
                  .alias("2 fal|2fal|fal|furan|furfurol|фурфурол|فورفورال")
                  .with(&Field::hasDetectionLimit),
              Field::number(key::dp, Text::tr("Degree of polymerisation"))
                  .range(20, 2500)
                  .alias("degree of polymerization|grad de polimerizare|ступінь полімеризації|степень "
                         "полимеризации|درجه پلیمریزاسیون"),
              Field::number(key::paperMoisturePct, Text::tr("Moisture in paper"), "%")
                  .range(0.01, 15)
                  .alias("paper moisture|umiditate hartie|вологість паперу|влажность бумаги|رطوبت کاغذ")});
    addGroup(fields, Text::tr("Analysis"),
             {Field::choice(key::source, Text::tr("Source"),
                            {{"lab", Text::tr("Laboratory"), "laborator|лабораторія|лаборатория"},
                             {choice::online, Text::tr("Online monitor"), "monitor"}})
                  .otherwise(Text::tr("by how close the samples lie")),
              Field::text(belowDetectionKey, Text::tr("Below detection")).otherwise(Text::tr("such as c2h2<0.5;h2"))});
    addGroup(fields, Text::tr("Sample"),
             {Field::choice(key::compartment, Text::tr("Compartment"),
                            {{choice::mainTank, Text::tr("Main tank"),
                              "tank|bottom|top|main tank bottom|main tank top|bottom valve|drain valve|cuva|бак"},
                             {choice::tapChangerOil, Text::tr("Tap changer"),
                              "oltc|ltc|diverter|diverter switch|selector|comutator|рпн"}})
                  .published(choice::mainTank)
                  .alias("sample point|sampling point|sampled from")
                  .with(&Field::isLate),
              Field::number(key::sampleC, Text::tr("Oil temperature at sampling"), "°C")
                  .range(-50, 130)
                  .alias("oil temperature|oil temp|sample temperature|sample temp")
                  .with(&Field::isLate),
              remarkField().with(&Field::isLate)});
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
        log.sheetFields = {
            Field::number(choice::counter, Text::tr("Counter reading"))
                .range(0, 1e8)
                .alias("operations|operation count|operations count|operations counter|operation counter|ops "
                       "counter|ops|number of operations|tap count|tap operations|index contor"),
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
        {Field::number(key::tanDeltaPct, Text::tr("Tan δ"), "%")
             .range(0.001, 30)
             .alias("tg δ|tg delta|tgd|tand|dissipation factor|tangenta delta|تانژانت دلتا"),
         Field::number(key::capacitancePf, Text::tr("Capacitance"), "pF")
             .range(1, 1e6)
             .alias("c1|capacitate|ємність|емкость|ظرفیت خازنی"),
         temperatureField(Text::tr("Temperature")).range(-60, 150).otherwise(Text::tr("taken as corrected to 20 °C")),
         Field::number(key::alphaPerK, Text::tr("Temperature coefficient"), "1/K")
             .range(-0.05, 0.2)
             .alias("alpha")
             .otherwise(Text::tr("fitted, or the type's")),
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
        .sheetFields = {Field::number(key::count, Text::tr("Number of units")).range(0, 1e5).with(&Field::isLate)},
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
        {Field::number(key::resistanceMohm, Text::tr("Resistance"), "MΩ")
             .range(0.001, 1e7)
             .needed()
             .alias("insulation resistance|ir|r60|riz|rezistenta|rezistenta de izolatie|опір|опір "
                    "ізоляції|сопротивление|сопротивление изоляции|مقاومت عایقی"),
         temperatureField(Text::tr("Temperature")).otherwise(Text::tr("taken as corrected to 20 °C")), windingField()},
        insulationContradiction);
    return kind;
}

const Kind& thermographyKind() {
    static const Kind kind = readingKind(
        "thermography", Text::tr("Infrared and ultraviolet readings"), {"spot"},
        {temperatureField(Text::tr("Infrared temperature")),
         Field::number(key::coronaCount, Text::tr("Corona count")).range(0, 1e9).alias("corona|uv count|uv"),
         Field::text(key::spot, Text::tr("Spot")).alias("location|place|point|loc|місце|место|محل"), remarkField(),
         Field::number(key::ambientC, Text::tr("Air temperature"), "°C", 1).range(-60, 60).with(&Field::isLate),
         Field::number(key::referenceC, Text::tr("A similar part's temperature"), "°C", 1)
             .range(-60, 400)
             .alias("reference temperature")
             .with(&Field::isLate),
         Field::number(key::loadPct, Text::tr("Load at the time"), "%", 0)
             .range(0, 300)
             .otherwise(Text::tr("taken as full"))
             .with(&Field::isLate)});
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
                        {"move", Text::tr("Move")},
                        {choice::repair, Text::tr("Repair"), "repaired|reparatie|ремонт|تعمیر"},
                        {choice::acceptGases, Text::tr("Gases accepted as known")},
                        {choice::reconditioning, Text::tr("Oil filtered and dried"), "filtering|filtration"},
                        {choice::reclaiming, Text::tr("Oil reclaimed"), "regeneration"}})
             .needed()
             .alias("eveniment|подія|событие|رویداد"),
         remarkField()});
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
