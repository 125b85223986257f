#include "core/records/kinds.h"

namespace remanence {
namespace {

/// A kind whose records are keyed by asset and time, and by `alsoKey` where that is given.
Kind readingKind(const QString& name, const QString& label, const QStringList& alsoKey, const Fields& own,
                 QString (*contradiction)(const Record&) = nullptr) {
    Fields fields{assetLinkField().needed(), timeField()};
    fields.insert(fields.end(), own.begin(), own.end());
    return {name, label, QStringList{"asset", "time"} + alsoKey, fields, false, contradiction};
}

Field temperatureField(const QString& label) {
    return Field::number("temperature_c", label, "°C", 1)
        .range(-60, 400)
        .alias("temperature|temp|temperatura|температура|دما");
}

Field remarkField() {
    return Field::text("remark", Text::tr("Remark"))
        .alias("remarks|comment|comments|note|notes|observatii|примітка|примечание|توضیحات");
}

QString insulationContradiction(const Record& reading) {
    return reading.number("temperature_c") > 120 ? Text::tr("no winding is tested at over 120 °C") : QString();
}

} // namespace

const Kind& oilKind() {
    static const Kind kind =
        readingKind("oil", Text::tr("Oil and paper samples"), {},
                    {Field::number("water_ppm", Text::tr("Water in oil"), "ppm")
                         .range(0, 10'000)
                         .alias("water|h2o|water content|apa|continut de apa|вологовміст|влагосодержание|آب"),
                     Field::number("furfural_ppm", Text::tr("Furfural"), "ppm")
                         .range(0, 1000)
                         .alias("2 fal|2fal|fal|furan|furfurol|фурфурол|فورفورال"),
                     Field::number("dp", Text::tr("Degree of polymerisation"))
                         .range(20, 2500)
                         .alias("degree of polymerization|grad de polimerizare|ступінь полімеризації|степень "
                                "полимеризации|درجه پلیمریزاسیون"),
                     Field::number("paper_moisture_pct", Text::tr("Moisture in paper"), "%")
                         .range(0.01, 15)
                         .alias("paper moisture|umiditate hartie|вологість паперу|влажность бумаги|رطوبت کاغذ"),
                     Field::choice("source", Text::tr("Source"),
                                   {{"lab", Text::tr("Laboratory"), "laborator|лабораторія|лаборатория"},
                                    {"online", Text::tr("Online monitor"), "monitor"}})});
    return kind;
}

const Kind& insulationKind() {
    static const Kind kind =
        readingKind("insulation", Text::tr("Insulation resistance"), {"winding"},
                    {Field::number("resistance_mohm", Text::tr("Resistance"), "MΩ")
                         .range(0.001, 1e7)
                         .needed()
                         .alias("insulation resistance|ir|r60|riz|rezistenta|rezistenta de izolatie|опір|опір "
                                "ізоляції|сопротивление|сопротивление изоляции|مقاومت عایقی"),
                     temperatureField(Text::tr("Temperature")).otherwise(Text::tr("taken as corrected to 20 °C")),
                     Field::text("winding", Text::tr("Winding")).alias("infasurare|обмотка|سیم پیچ")},
                    insulationContradiction);
    return kind;
}

const Kind& thermographyKind() {
    static const Kind kind = readingKind(
        "thermography", Text::tr("Infrared and ultraviolet readings"), {"spot"},
        {temperatureField(Text::tr("Infrared temperature")),
         Field::number("corona_count", Text::tr("Corona count")).range(0, 1e9).alias("corona|uv count|uv"),
         Field::text("spot", Text::tr("Spot")).alias("location|place|point|loc|місце|место|محل"), remarkField()});
    return kind;
}

const Kind& eventKind() {
    static const Kind kind =
        readingKind("events", Text::tr("Events"), {"event"},
                    {Field::choice("event", Text::tr("Event"),
                                   {{"degassing", Text::tr("Degassing"), "degazare|дегазація|дегазация"},
                                    {"drying", Text::tr("Drying"), "uscare|сушіння|сушка"},
                                    {"oil_change", Text::tr("Oil change"), "schimb de ulei|заміна оливи|замена масла"},
                                    {"new_baseline", Text::tr("New baseline")},
                                    {"review", Text::tr("Condition review")},
                                    {"move", Text::tr("Move")}})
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

const std::vector<const Kind*>& readingKinds() {
    static const std::vector kinds{&oilKind(), &insulationKind(), &thermographyKind(), &eventKind()};
    return kinds;
}

} // namespace remanence
