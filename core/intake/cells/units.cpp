#include "core/intake/cells/units.h"

#include "core/records/diagnostic_fields.h"

#include <QHash>
#include <array>
#include <charconv>
#include <cmath>
#include <numbers>

namespace remanence::intake {
namespace {

struct Unit {
    QString name;
    /// The unit of the fields that it serves.
    QString base;
    Conversion conversion;
    QString spellings;
};

std::vector<Unit> unitsOfSeriesAndOil() {
    const QString celsius =
        "c|degc|degreec|degreesc|degreescelsius|celsius|oc|gradec|с|градс|سانتیگراد|درجه|درجهسانتیگراد";
    const QString fahrenheit = "f|degf|degreesf|fahrenheit|of";
    return {
        {"pu", "pu", {}, "perunit|×rated|rated|во|ое|ur|پریونیت"},
        {"%", "pu", {0.01}, "pct|percent|procent|درصد"},
        {"%", "%", {}, "pct|percent|procent|درصد"},
        {"pF", "pF", {}, "пф"},
        {"nF", "pF", {1e3}, "нф"},
        {"µΩ", "µΩ", {}, "uohm|uohms|µohm|µohms|microhm|microhms|microohm|microohms|uω|мком"},
        {"mΩ", "µΩ", {1e3}, "mohm|milliohm|milliohms"},
        {"ppm", "ppm", {}, "mgkg|mgl|µll|ull|мгкг|гт"},
        {"ppb", "ppm", {1e-3}, "µgkg|ugkg|µgl|ugl"},
        {"ppm", "gas", {}, "ppmv|ppmvv|µll|ull|мклл"},
        {"ppb", "gas", {1e-3}, "nll"},
        {"%", "gas", {1e4}, "vol%|%vol|%vv|%об|об%"},
        {"Hz", "Hz", {}, "гц|هرتز"},
        {"kHz", "Hz", {1e3}, "кгц"},
        {"MHz", "Hz", {1e6}, "мгц"},
        {"dB", "dB", {}, "дб"},
        {"deg", "deg", {}, "degree|degrees|grade|град"},
        {"rad", "deg", {180 / std::numbers::pi}, "radians|рад"},
        {"MVA", "MVA", {}, "мва|مگاولتامپر"},
        {"kVA", "MVA", {1e-3}, "ква|کیلوولتامپر"},
        {"VA", "MVA", {1e-6}, "ва"},
        {"MW", "MW", {}, "мвт|مگاوات"},
        {"kW", "MW", {1e-3}, "квт|کیلووات"},
        {"W", "MW", {1e-6}, "вт"},
        {"kWh", "MW", {1e-3, 0, true}, "квтгод|квтч"},
        {"MWh", "MW", {1, 0, true}, "мвтгод|мвтч"},
        {"Wh", "MW", {1e-6, 0, true}},
        {"kVAh", "MVA", {1e-3, 0, true}},
        {"MVAh", "MVA", {1, 0, true}},
        {"kvarh", "Mvar", {1e-3, 0, true}},
        {"Mvarh", "Mvar", {1, 0, true}},
        {"MWh", "MWh", {}, "мвтгод|мвтч|مگاواتساعت"},
        {"kWh", "MWh", {1e-3}, "квтгод|квтч|کیلوواتساعت"},
        {"GWh", "MWh", {1e3}, "гвтгод|гвтч"},
        {"Mvar", "Mvar", {}, "мвар|مگاوار"},
        {"kvar", "Mvar", {1e-3}, "квар|کیلووار"},
        {"var", "Mvar", {1e-6}, "вар"},
        {"A", "A", {}, "amp|amps|ampere|amperes|а|امپر"},
        {"kA", "A", {1e3}, "ка"},
        {"kV", "kV", {}, "kilovolt|kilovolts|кв|کیلوولت"},
        {"V", "kV", {1e-3}, "volt|volts|в|ولت"},
        {"°C", "°C", {}, celsius},
        {"°F", "°C", {5.0 / 9, -32}, fahrenheit},
        {"K", "°C", {1, -273.15}, "kelvin"},
        {"0.1 °C", "°C", {0.1}},
        {"K", "K", {}, "kelvin|к"},
        {"°C", "K", {}, celsius},
        {"°F", "K", {5.0 / 9}, fahrenheit},
        {"m/s", "m/s", {}, "mps|мс|ms1|msec|meterpersecond"},
        {"0.1 m/s", "m/s", {0.1}},
        {"km/h", "m/s", {1 / 3.6}, "kph|kmph|kmhr|кмгод|кмч"},
        {"mph", "m/s", {0.44704}},
        {"kn", "m/s", {1852.0 / 3600}, "kt|kts|knot|knots"},
        {"h", "h", {}, "hour|hours|hr|hrs|ore|год|ч"},
        {"min", "h", {1.0 / 60}, "mins|minute|minutes|хв|мин"},
        {"s", "h", {1.0 / 3600}, "sec|secs|second|seconds"},
        {"days", "h", {24}, "day"},
        {"years", "h", {hoursPerYear}},
        {"min", "min", {}, "mins|minute|minutes|хв|мин"},
        {"h", "min", {60}, "hour|hours|hr|hrs|ore|год|ч"},
        {"s", "min", {1.0 / 60}, "sec|secs|second|seconds"},
        {"years", Text::tr("years"), {}, Text::tr("years") + "|year|yrs"},
        {"months", Text::tr("years"), {1.0 / 12}},
        {"days", Text::tr("years"), {24 / hoursPerYear}},
        {"h", Text::tr("years"), {1 / hoursPerYear}, "hours"},
    };
}

std::vector<Unit> unitsOfTests() {
    return {
        {"MΩ", "MΩ", {}, "mohm|megohm|megohms|мом"},
        {"GΩ", "MΩ", {1e3}, "gohm|гом"},
        {"Ω", "Ω", {}, "ohm|ohms|ом"},
        {"mΩ", "Ω", {1e-3}, "mohm|milliohm|milliohms"},
        {"µΩ", "Ω", {1e-6}, "uohm|uohms|µohm|µohms|microhm|microhms|microohm|microohms|uω|мком"},
        {"GΩ·m", "GΩ·m", {}, "gohmm"},
        {"µF", "pF", {1e6}, "uf|мкф"},
        {"µF", "µF", {}, "uf|mfd|мкф"},
        {"nF", "µF", {1e-3}, "нф"},
        {"V", "V", {}, "volt|volts|vdc|в|ولت"},
        {"mV", "V", {1e-3}, "мв"},
        {"kA", "kA", {}, "ка"},
        {"A", "kA", {1e-3}, "amp|amps"},
        {"mA", "mA", {}, "ма"},
        {"µA", "µA", {}, "ua|мка"},
        {"mA", "µA", {1e3}, "ма"},
        {"ms", "ms", {}, "msec|мс"},
        {"s", "ms", {1e3}, "sec|secs|second|seconds"},
        {"kg", "kg", {}, "кг"},
        {"g", "kg", {1e-3}, "grams"},
        {"lb", "kg", {0.45359237}, "lbs"},
        {"kPa", "kPa", {}, "кпа"},
        {"bar", "kPa", {100}, "бар"},
        {"MPa", "kPa", {1e3}, "мпа"},
        {"kPa g", "kPa", {1, 101.325}, "kpa rel"},
        {"bar g", "kPa", {100, 1.01325}, "bar rel"},
        {"MPa g", "kPa", {1e3, 0.101325}, "mpa rel"},
        {"psig", "kPa", {6.894757, 14.69595}},
        {"pC", "pC", {}, "пкл"},
        {"nC", "pC", {1e3}},
        {"dBmV", "dBmV"},
        {"µL/L", "µL/L", {}, "ull|ppmv"},
        {"mg KOH/g", "mg KOH/g", {}, "mgg|mg koh per g|mg koh per gm"},
        {"mN/m", "mN/m", {}, "dyncm|dynescm"},
    };
}

const std::vector<Unit>& units() {
    static const std::vector<Unit> all = [] {
        std::vector<Unit> both = unitsOfSeriesAndOil();
        std::ranges::move(unitsOfTests(), std::back_inserter(both));
        return both;
    }();
    return all;
}

const QMultiHash<QString, const Unit*>& unitsBySpelling() {
    static const auto index = [] {
        QMultiHash<QString, const Unit*> bySpelling;
        for (const Unit& unit : units()) {
            for (const QString& spelling : (unit.name + '|' + unit.spellings).split('|', Qt::SkipEmptyParts)) {
                bySpelling.insert(squashed(spelling), &unit);
            }
        }
        return bySpelling;
    }();
    return index;
}

QString baseOf(const Field& field) {
    // Gases are by volume, so they may come in per cent; water in per cent is a saturation, and no concentration.
    return field.type == FieldType::Share ? "pu" : findField(gasFields(), field.key) != nullptr ? "gas" : field.unit;
}

} // namespace

double Conversion::apply(double value) const {
    if (factor == 1 && offset == 0) {
        return value;
    }
    // Subtracting an offset cancels leading digits, so the noise sits at a fixed decimal place.
    return offset == 0 ? tidied(value * factor) : std::round((value + offset) * factor * 1e9) / 1e9;
}

std::optional<Conversion> conversionTo(const Field& field, const QString& unit) {
    const auto [first, last] = unitsBySpelling().equal_range(squashed(unit));
    const auto found = std::find_if(first, last, [&field](const Unit* each) { return each->base == baseOf(field); });
    if (found != last) {
        return (*found)->conversion;
    }
    // A unit of the planner's own.
    return !field.unit.isEmpty() && unit == field.unit ? std::optional(Conversion()) : std::nullopt;
}

bool isUnit(const QString& spelling) {
    return unitsBySpelling().contains(squashed(spelling));
}

QStringList unitsFor(const Field& field) {
    QStringList names;
    for (const Unit& unit : units()) {
        if (unit.base == baseOf(field)) {
            names << unit.name;
        }
    }
    return names;
}

double tidied(double value) {
    std::array<char, 32> digits{};
    const auto written =
        std::to_chars(digits.data(), digits.data() + digits.size(), value, std::chars_format::scientific, 14);
    std::from_chars(digits.data(), written.ptr, value);
    return value;
}

} // namespace remanence::intake
