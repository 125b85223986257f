#include "core/assessment/readings.h"
#include "core/assets/transformer/life.h"
#include "core/engines/ageing/resistance.h"
#include "core/records/display.h"

namespace remanence {
namespace {

constexpr std::size_t fewestReadings = 3;
constexpr Years shortestSpan{5};

struct Winding {
    Series resistanceMohm;
    std::vector<Instant> timesWithTemperature;
};

std::map<QString, Winding> readingsOfWindings(const AssetRecords& records) {
    std::map<QString, Winding> windings;
    const Readings all = since(readingsOf(records, key::resistanceMohm), records.lastRestored(baseline));
    for (const auto& [name, readings] : byPlace(all)) {
        for (const Reading& reading : readings) {
            windings[name].resistanceMohm.add(reading.time, valueAt20C(reading, records.asset));
            if (reading.conditions.temperatureC) {
                windings[name].timesWithTemperature.push_back(reading.time);
            }
        }
    }
    return windings;
}

std::vector<Note> notesOn(const Winding& winding, double endOfLifeMohm, const AssetRecords& records, Inputs& inputs) {
    const Series& resistance = winding.resistanceMohm;
    std::vector<Note> notes;
    if (const auto commissioned = inputs.time(key::commissioned);
        !commissioned || resistance.time.front() - *commissioned > Years{2}) {
        notes.push_back(
            {"late_first_reading",
             fill(Text::tr("Insulation resistance counts from the reading of %1; ageing before that is not in it."),
                  showDate(resistance.time.front(), records.zone()))});
    }
    if (winding.timesWithTemperature.size() < resistance.size()) {
        notes.push_back({"resistance_without_temperature",
                         Text::tr("Readings of resistance without a temperature are taken as corrected to 20 °C.")});
    }
    if (resistance.value.front() <= endOfLifeMohm) {
        notes.push_back(
            {"resistance_below_end_of_life",
             Text::tr("The first reading of resistance is already below the end-of-life value. Check both.")});
    }
    return notes;
}

} // namespace

std::map<QString, Series> resistancesAt20C(const AssetRecords& records) {
    std::map<QString, Series> resistances;
    for (const auto& [name, winding] : readingsOfWindings(records)) {
        resistances[name] = winding.resistanceMohm;
    }
    return resistances;
}

LifeEstimate estimateByResistance(const AssetRecords& records, Inputs& inputs, Life& life) {
    LifeEstimate estimate{
        .method = LifeMethod::Insulation,
        .objection =
            Text::tr("It needs readings of insulation resistance: three or more, with temperatures, over five years.")};
    const auto windings = readingsOfWindings(records);
    const auto endOfLifeMohm = windings.empty() ? std::nullopt : inputs.optionalNumber(key::insulationEolMohm);
    if (!windings.empty() && !endOfLifeMohm) {
        estimate.objection =
            Text::tr("Enter the insulation resistance at end of life on the nameplate, from your own norm.");
        estimate.notes = {{"no_end_of_life_resistance", estimate.objection}};
    }
    if (!endOfLifeMohm) {
        return estimate;
    }
    const Winding* worst = nullptr;
    Series worstH;
    bool rose = false;
    for (const auto& [name, winding] : windings) {
        const Series& resistance = winding.resistanceMohm;
        Series consumedH = ageing::lifeUsedByResistance(resistance, *endOfLifeMohm);
        for (std::size_t i = 0; i < consumedH.size(); ++i) {
            const double used = consumedH.value[i];
            consumedH.value[i] *= life.normalLifeH;
            rose = rose || (i > 0 && resistance.value[i] > resistance.value[i - 1]);
            life.resistanceReadings.push_back(
                {{key::winding, name},
                 {key::time, resistance.time[i]},
                 {"resistance_20c_mohm", resistance.value[i]},
                 {key::lifeUsed, used},
                 {"interval_h", i == 0 ? Value() : Value(consumedH.value[i] - consumedH.value[i - 1])}});
        }
        if (consumedH.size() > 1 && (worst == nullptr || consumedH.value.back() > worstH.value.back())) {
            worst = &winding;
            worstH = consumedH;
        }
    }
    if (worst == nullptr) {
        return estimate;
    }
    estimate.consumedH = worstH.value.back();
    estimate.account = ageing::accountFromReadings(worstH, records.asOf);
    estimate.notes = notesOn(*worst, *endOfLifeMohm, records, inputs);
    if (rose) {
        estimate.notes.push_back(
            {"resistance_rose",
             Text::tr("The insulation resistance rose between readings, which counts as no ageing and not as life "
                      "regained. After drying or oil treatment, log a new baseline.")});
    }
    const auto& dated = worst->timesWithTemperature;
    if (dated.size() >= fewestReadings && dated.back() - dated.front() >= shortestSpan) {
        estimate.objection.clear();
    }
    return estimate;
}

} // namespace remanence
