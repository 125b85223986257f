#include "core/engines/numerics/random.h"
#include "core/records/display.h"
#include "core/sample/sample_data.h"

namespace remanence::sample {
namespace {

/// What a hot joint has added by so many days before the end. It trips the unit 25 days before the end.
Record faultGases(double daysAgo) {
    const double ethylenePpm = 330 * std::exp(-daysAgo / 190);
    return {{"c2h4", ethylenePpm},
            {"ch4", 0.42 * ethylenePpm},
            {"c2h6", 0.12 * ethylenePpm},
            {"h2", 0.2 * ethylenePpm},
            {"c2h2", 0.012 * ethylenePpm}};
}

Record analysis(const Unit& unit, double daysAgo, bool online, numerics::RandomStream& random) {
    const double wear = unit.peakPu * unit.peakPu;
    const Record healthy{{"h2", 10 + 12 * wear},
                         {"ch4", 5 + 14 * wear},
                         {"c2h6", 3 + 11 * wear},
                         {"c2h4", 2 + 7 * wear},
                         {"co", 180 + 330 * wear - 0.02 * daysAgo},
                         {"co2", 1500 + 2400 * wear - 0.2 * daysAgo},
                         {"o2", 4200.0},
                         {"n2", 61'000.0}};
    Record sample{{"source", online ? "online" : "lab"}};
    Record added = unit.story == Story::RisingEthylene ? faultGases(daysAgo) : Record();
    if (unit.story == Story::CreepingHydrogen) {
        added = {{"h2", std::max(0.0, 108 - 0.044 * daysAgo)}, {"ch4", std::max(0.0, 9 - 0.004 * daysAgo)}};
    }
    for (const auto& [gas, level] : healthy) {
        const double ppm = std::get<double>(level) + added.number(gas).value_or(0);
        sample.set(gas, roundedToDigits(ppm * (1 + (online ? 0.04 : 0.015) * random.normal()), ppm < 10 ? 2 : 3));
    }
    const double acetylenePpm = online ? 1.4 * random.uniform() : added.number("c2h2").value_or(0);
    sample.set("c2h2", online || acetylenePpm >= 0.5 ? std::round(10 * acetylenePpm) / 10 : 0);
    sample.set("below_detection", online || acetylenePpm >= 0.5 ? "" : "c2h2<0.5");
    return sample;
}

/// A chain of resonances. Deformation lowers those in the middle.
double magnitudeDb(double frequencyHz, double shift) {
    double level = -38;
    for (const auto& [centreHz, heightDb] : {std::pair(900.0, -34.0),
                                             {7e3, 14},
                                             {1.9e4, -13},
                                             {5.2e4, 17},
                                             {1.3e5, -15},
                                             {2.4e5, 13},
                                             {4.3e5, -11},
                                             {7.2e5, 12},
                                             {9e5, -8}}) {
        const double detuning =
            std::log(frequencyHz / (centreHz * (centreHz > 1e4 && centreHz < 5e5 ? 1 - shift : 1))) /
            (centreHz < 1e5 ? 0.3 : 0.12);
        level += heightDb / (1 + detuning * detuning);
    }
    return level;
}

} // namespace

Records gasSamples(const Unit& unit, Instant end, std::uint64_t seed) {
    numerics::RandomStream random(seed, 1);
    std::vector<int> daysAgo{40, 405, 770, 1135, 1500, 1865};
    if (unit.story == Story::RisingEthylene) {
        daysAgo = {24, 96, 190, 300, 405, 590, 770, 1135, 1500};
    }
    Records samples;
    const auto add = [&](Duration ago, bool online) {
        samples.push_back(analysis(unit, Days(ago).count(), online, random)
                              .overlaidWith({{"time", Instant(std::chrono::floor<std::chrono::days>(end)) - ago}}));
    };
    for (const int days : unit.story == Story::NoData ? std::vector<int>() : daysAgo) {
        add(std::chrono::days(days) - std::chrono::hours(9), false);
    }
    for (int halfDays = 0; halfDays < 600 && unit.story == Story::Monitored; ++halfDays) {
        add(std::chrono::hours(12 * halfDays + 6), true);
    }
    return samples;
}

Records sweeps(const Unit& unit, Instant end, std::uint64_t seed) {
    numerics::RandomStream random(seed, 2);
    Records points;
    for (const auto& [yearsAgo, shift] : {std::pair(11, 0.0), {6, 0.004}, {3, 0.012}, {0, 0.08}}) {
        for (int step = 0; step <= 240 && unit.story == Story::WinterPeak; ++step) {
            const double frequencyHz = std::round(100 * std::pow(10, step / 60.0));
            points.push_back(
                {{"time", Instant(std::chrono::floor<std::chrono::days>(after(end, -Years(yearsAgo + 0.2))))},
                 {"winding", "HV"},
                 {"frequency_hz", frequencyHz},
                 {"magnitude_db", std::round(100 * magnitudeDb(frequencyHz, shift) + 4 * random.normal()) / 100}});
        }
    }
    return points;
}

} // namespace remanence::sample
