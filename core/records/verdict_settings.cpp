#include "core/records/verdict_settings.h"

#include "core/records/diagnostic_fields.h"
#include "core/records/keys.h"
#include "core/records/limit_rows.h"

namespace remanence {

namespace {

using diagnostics::Gas;

Field ppmField(const QString& key, const QString& label) {
    return Field::number(key, label, "ppm").range(0.1, 1e6);
}

Fields gasGradeFields() {
    Fields fields;
    for (const Gas gas : {Gas::H2, Gas::Ch4, Gas::C2h6, Gas::C2h4, Gas::C2h2}) {
        const Field& field = gasField(gas);
        fields.push_back(
            asLimit(ppmField("substantial_" + field.key + "_ppm", fill(Text::tr("%1 is high above"), field.label))));
    }
    return joined(
        fields,
        {asLimit(ppmField(key::acetyleneCriticalPpm, Text::tr("Acetylene is critical from"))),
         asLimit(ppmField(key::acetyleneRisingPpm, Text::tr("Rising acetylene is critical above"))),
         asLimit(ppmField(key::faultGasesCriticalPpm, Text::tr("Hydrogen and hydrocarbons are critical above"))),
         asLimit(ppmField(key::strayGassingPpm, Text::tr("Hydrogen alone is high above"))),
         Field::of(FieldType::Share, key::gasScatter, Text::tr("Scatter of one gas analysis"))
             .range(0.01, 1)
             .illustrative(0.17),
         Field::of(FieldType::Share, key::gasDrift, Text::tr("An accepted gas may exceed its level by"))
             .illustrative(0.3),
         Field::number(key::resampleDegassedDays, Text::tr("Next sample after a fault was degassed"), Text::tr("days"))
             .range(1, 3650)
             .illustrative(91.0)});
}

Fields transformerFields() {
    return {
        Field::number(key::fullRecordDays, Text::tr("Load record needed to estimate other years"), Text::tr("days"))
            .range(0, 3650)
            .illustrative(300.0),
        Field::number(key::spikePu, Text::tr("A lone spike is set aside above"), "pu")
            .range(0.5, 100)
            .illustrative(1.5),
        asLimit(Field::number(key::veryWetPaperPct, Text::tr("Paper is very wet above"), "%").range(0.5, 15)),
        asLimit(Field::number(key::leastInsulationMohm, Text::tr("Insulation resistance is poor under"), "MΩ")
                    .range(0.001, 1e7)),
        asLimit(Field::of(FieldType::Share, key::insulationFallShare,
                          Text::tr("Insulation resistance is poor under this share of its first reading"))),
    };
}

Fields infraredFields() {
    const auto rise = [](const QString& key, const QString& label) {
        return asLimit(Field::number(key, label, "K").range(0.1, 300));
    };
    return {
        asLimit(Field::number(key::hottestSpotC, Text::tr("Any spot is poor above"), "°C").range(30, 400)),
        rise(key::jointWatchK, Text::tr("Rise over a similar part: fair above")),
        rise(key::jointAlarmK, Text::tr("Rise over a similar part: poor above")),
        rise(key::jointOverAirWatchK, Text::tr("Joint's rise over ambient: fair above")),
        rise(key::jointOverAirAlarmK, Text::tr("Joint's rise over ambient: poor above")),
    };
}

Fields switchgearFields() {
    const auto years = [](const QString& key, const QString& label, double count) {
        return Field::number(key, label, Text::tr("years")).range(0.1, 50).illustrative(count);
    };
    const auto tanDelta = [](const QString& key, const QString& label) {
        return Field::number(key, label, "%").range(0.01, 30);
    };
    return {
        years(key::serviceIntervalYears, Text::tr("A log, test or inspection stays valid for"), 6),
        asLimit(Field::number(
                    key::usualOperationsReserve,
                    Text::tr("Operations between overhauls, if neither a limit nor the switching medium is entered"))
                    .range(1, 1e6)),
        asLimit(Field::number(key::contactRiseFactor, Text::tr("Contact resistance alarm, times its first reading"))
                    .range(1, 100)),
        asLimit(Field::number(key::contactPoleFactor, Text::tr("Contact resistance alarm, times the lowest pole"))
                    .range(1, 100)),
        Field::number(key::otherFailureRate, Text::tr("Failures a year of other healthy equipment"))
            .range(0, 1)
            .illustrative(0.001),
        asLimit(Field::number(key::sf6LeakPct, Text::tr("Allowed SF6 leak a year"), "%").range(0.01, 100)),
        Field::number(key::sf6Gwp, Text::tr("Warming potential of SF6"), {}, 0).range(1, 1e5).published(24'300.0),
        Field::number(key::gridFrequencyHz, Text::tr("Frequency of the grid"), "Hz").range(10, 400).published(50.0),
        years(key::tanDeltaValidYears, Text::tr("A reading of tan δ stays valid for"), 8),
        tanDelta(key::tanDeltaRiseFromPct, Text::tr("A rise of tan δ is an alarm only above")).illustrative(0.4),
        asLimit(tanDelta(key::rbpNormalPct, Text::tr("Resin-bonded paper: tan δ is normal to"))),
        asLimit(tanDelta(key::rbpAlarmPct, Text::tr("Resin-bonded paper: tan δ alarm"))),
        asLimit(tanDelta(key::rbpCriticalPct, Text::tr("Resin-bonded paper: tan δ that takes a unit out"))),
    };
}

} // namespace

void addVerdictSettings(Fields& fields) {
    addGroup(fields, Text::tr("Bands of gases"), gasGradeFields());
    addGroup(fields, Text::tr("Oil quality"),
             {Field::choice(key::oilStandard, Text::tr("Limits of oil quality"),
                            {{choice::iec, "IEC 60422"},
                             {"ieee-1mm", Text::tr("IEEE C57.106, with a gap of 1 mm")},
                             {"ieee-2mm", Text::tr("IEEE C57.106, with a gap of 2 mm")}})
                  .published("iec")});
    addGroup(fields, Text::tr("Load, paper and insulation"), transformerFields());
    addGroup(fields, Text::tr("Infrared"), infraredFields());
    addGroup(fields, Text::tr("Breakers and bushings"), switchgearFields());
}

} // namespace remanence
