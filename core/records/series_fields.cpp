#include "core/engines/thermal/duty.h"
#include "core/records/kinds.h"

namespace remanence {
namespace {

Field phaseCurrent(int phase, const QString& letters) {
    QStringList spellings;
    for (const QString& name : (letters + "|l" + QString::number(phase)).split('|')) {
        spellings << "i" + name << "i " + name << "current " + name << "current phase " + name
                  << "phase " + name + " current" << "curent " + name << "струм " + name << "ток " + name;
    }
    return Field::number(fill("current_l%1_a", phase), fill(Text::tr("Current L%1"), phase), "A", 0)
        .range(-200'000, 200'000)
        .alias(spellings.join('|'));
}

/// In the order of `Channel`.
const Fields& channelFields() {
    // A header that says only "load" or "power" is told apart by its unit.
    static const QString load =
        "load|total load|load total|loading|incarcare|sarcina|навантаження|нагрузка|загрузка|بار|";
    static const QString power = load + "power|putere|потужність|мощность|توان|";
    static const Fields fields{
        Field::number(key::loadPu, Text::tr("Load"), "pu", 3)
            .range(-thermal::impossibleLoadPu, thermal::impossibleLoadPu)
            .alias(load + "k|load factor|factor de incarcare|grad de incarcare|коефіцієнт "
                          "завантаження|завантаження|коэффициент загрузки|ضریب بار"),
        Field::number("power_mva", Text::tr("Apparent power"), "MVA", 2)
            .range(-10'000, 10'000)
            .alias(power + "s|putere aparenta|повна потужність|полная мощность|توان ظاهری"),
        Field::number("power_mw", Text::tr("Active power"), "MW", 2)
            .range(-10'000, 10'000)
            .alias(power + "p|real power|putere activa|активна потужність|активная мощность|توان اکتیو|توان حقیقی"),
        Field::number("reactive_mvar", Text::tr("Reactive power"), "Mvar", 2)
            .range(-10'000, 10'000)
            .alias(power + "q|reactive|putere reactiva|реактивна потужність|реактивная мощность|توان راکتیو"),
        Field::number("current_a", Text::tr("Current"), "A", 0)
            .range(-200'000, 200'000)
            .alias(load + "i|load current|curent|струм|ток|جریان"),
        phaseCurrent(1, "a|r|1"),
        phaseCurrent(2, "b|s|2"),
        phaseCurrent(3, "c|t|3"),
        Field::number(key::voltageKv, Text::tr("Voltage"), "kV", 1)
            .range(0, 1500)
            .alias("u|tensiune|напруга|напряжение|ولتاژ"),
        Field::number(key::ambientC, Text::tr("Ambient"), "°C", 1)
            .range(-70, 70)
            .alias("amb|tamb|t amb|ambient temperature|ambient temp|amb temp|air temperature|air temp|outside "
                   "temperature|outside temp|outdoor temperature|outdoor temp|"
                   "temperatura ambientala|temperatura ambianta|temperatura aer|temperatura aerului|temperatura "
                   "exterioara|температура повітря|"
                   "температура довкілля|температура навколишнього середовища|температура воздуха|температура "
                   "окружающей среды|دمای محیط|دمای هوا"),
        Field::number("wind_m_s", Text::tr("Wind"), "m/s", 1)
            .range(0, 100)
            .alias("wind speed|vant|viteza vantului|вітер|швидкість вітру|ветер|скорость ветра|باد|سرعت باد"),
        Field::number("top_oil_c", Text::tr("Top-oil"), "°C", 1)
            .range(-70, 200)
            .alias("top oil temperature|top oil temp|oil temperature|oil temp|oti|temperatura ulei|temperatura "
                   "uleiului|температура оливи|температура масла|"
                   "температура верхних слоев масла|دمای روغن"),
        Field::number("hot_spot_c", Text::tr("Hot-spot"), "°C", 1)
            .range(-70, 300)
            .alias("hotspot|hot spot temperature|hot spot temp|hotspot temperature|winding temperature|winding "
                   "temp|wti|hst|punct cald|temperatura punct cald|"
                   "температура обмотки|температура ннт|دمای نقطه داغ|دمای سیم پیچ"),
        Field::of(FieldType::Share, "cooling_fraction", Text::tr("Coolers running")),
        Field::of(FieldType::Flag, "energised", Text::tr("Energised"))
            .alias("energized|in service|sub tensiune|під напругою|под напряжением|برقدار"),
        Field::number("monitor_life_h", Text::tr("Monitor's consumed life"), "h", 1)
            .range(0, 1e8)
            .alias("monitor life"),
        Field::of(FieldType::Flag, "fans_running", Text::tr("Fans running"))
            .alias("fans|fan|fans on|ventilatoare|обдув"),
        Field::number("load_2_pu", Text::tr("Load, winding 2"), "pu", 3)
            .range(-thermal::impossibleLoadPu, thermal::impossibleLoadPu),
        Field::number("load_3_pu", Text::tr("Load, winding 3"), "pu", 3)
            .range(-thermal::impossibleLoadPu, thermal::impossibleLoadPu),
        Field::number("power_2_mva", Text::tr("Apparent power, winding 2"), "MVA", 2).range(-10'000, 10'000),
        Field::number("power_3_mva", Text::tr("Apparent power, winding 3"), "MVA", 2).range(-10'000, 10'000),
        Field::number("system_load_pu", Text::tr("System load"), "pu", 3)
            .range(0, 3)
            .otherwise(Text::tr("of the network case's load; for any one site")),
        Field::number("tap_position", Text::tr("Tap position"))
            .range(-100, 100)
            .alias("tap|tap pos|oltc position|plot|положення рпн|положение рпн"),
        Field::number("forecast_pu", Text::tr("Forecast load"), "pu", 3)
            .range(0, thermal::impossibleLoadPu)
            .alias("forecast|load forecast"),
        Field::number("forecast_mva", Text::tr("Forecast power"), "MVA", 2)
            .range(0, 10'000)
            .alias("forecast|load forecast|forecast load|power forecast"),
        Field::number("forecast_ambient_c", Text::tr("Forecast ambient"), "°C", 1)
            .range(-60, 70)
            .alias("ambient forecast|forecast temperature|temperature forecast"),
    };
    return fields;
}

Field siteLinkField() {
    return assetKind().field(key::site);
}

QString exclusionContradiction(const Record& exclusion) {
    if (exclusion.has(key::asset) == exclusion.has(key::site)) {
        return Text::tr("an exclusion names either an asset or a site");
    }
    return exclusion.time(key::end) < exclusion.time(key::start) ? Text::tr("the end lies before the start")
                                                                 : QString();
}

} // namespace

const Field& channelField(Channel channel) {
    return channelFields().at(static_cast<std::size_t>(channel));
}

std::optional<Channel> channelNamed(const QString& key) {
    const Field* field = findField(channelFields(), key);
    return field != nullptr ? std::optional(static_cast<Channel>(field - channelFields().data())) : std::nullopt;
}

const std::array<Channel, channelCount>& allChannels() {
    static const auto channels = [] {
        std::array<Channel, channelCount> all{};
        for (std::size_t i = 0; i < all.size(); ++i) {
            all.at(i) = static_cast<Channel>(i);
        }
        return all;
    }();
    return channels;
}

const Kind& seriesKind() {
    static const Kind kind = [] {
        Fields fields{assetLinkField(), siteLinkField(), timeField()};
        fields.insert(fields.end(), channelFields().begin(), channelFields().end());
        return Kind{"series", Text::tr("Load and temperature series"), {"asset", "site", "time"}, fields};
    }();
    return kind;
}

const Kind& exclusionKind() {
    static const Kind kind = [] {
        Choices channels;
        for (const Field& field : channelFields()) {
            channels.push_back({field.key, field.label});
        }

        const Fields fields{
            assetLinkField(),
            siteLinkField().ungrouped(),
            Field::choice(key::channel, Text::tr("Channel"), channels).otherwise(Text::tr("every channel")),
            Field::of(FieldType::Time, key::start, Text::tr("From")).needed(),
            Field::of(FieldType::Time, key::end, Text::tr("To")).needed(),
            Field::text(key::reason, Text::tr("Reason")).needed()};
        return Kind{"exclusions", Text::tr("Excluded stretches"), {"asset", "site", "channel", "start"}, fields,
                    false,        exclusionContradiction};
    }();
    return kind;
}

} // namespace remanence
