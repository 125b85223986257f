#include "core/sample/sample_data.h"

#include <cmath>
#include <random>

namespace remanence::sample {
namespace {

double rounded(double value, double step) {
    return std::round(value / step) / (1 / step);
}

/// The morning of a yearly test, so many years before the last one.
Instant testDay(Instant end, int yearsBack) {
    return std::chrono::floor<std::chrono::days>(end) - std::chrono::days(12 + 365 * yearsBack) +
           std::chrono::hours(10);
}

Records oilSamples(const Unit& unit, Instant end, std::mt19937_64& random) {
    std::normal_distribution<double> scatter(1, 0.04);
    const bool wet = unit.story == Story::OldAndWet;
    Records samples;
    for (int yearsBack = 8; yearsBack >= 0 && (wet || unit.story == Story::OldAndCool); yearsBack -= 2) {
        samples.push_back(
            {{"time", testDay(end, yearsBack)},
             {"source", "lab"},
             {"water_ppm", rounded((wet ? 34 : 9) * scatter(random), 1)},
             {"paper_moisture_pct", rounded((wet ? 3.5 - 0.06 * yearsBack : 1.3) * scatter(random), 0.1)},
             {"furfural_ppm", rounded((wet ? 3.7 : 0.25) * std::exp(-0.05 * yearsBack) * scatter(random), 0.01)}});
    }
    return samples;
}

/// Resistance falls by some hundreds of hours of life a year, and faster in a unit that is worked harder.
Records resistanceReadings(const Unit& unit, Instant end, std::mt19937_64& random) {
    std::uniform_real_distribution<double> uniform(0, 1);
    Records readings;
    double resistanceMohm = 3000;
    for (int yearsBack = 6; yearsBack >= 0 && unit.nameplate.has("insulation_eol_mohm"); --yearsBack) {
        const double temperatureC = std::round(14 + 14 * uniform(random));
        readings.push_back({{"time", testDay(end, yearsBack)},
                            {"winding", "HV"},
                            {"temperature_c", temperatureC},
                            {"resistance_mohm", rounded(resistanceMohm / std::exp2((temperatureC - 20) / 10), 0.1)}});
        resistanceMohm -= (650 + 3200 * std::pow(unit.peakPu, 12) + 350 * uniform(random)) * 2400 / 180'000;
    }
    return readings;
}

} // namespace

Records readingsOf(const Kind& kind, const Unit& unit, Instant end, std::uint64_t seed) {
    std::mt19937_64 random(seed);
    if (&kind == &oilKind()) {
        Records samples = oilSamples(unit, end, random);
        std::ranges::move(gasSamples(unit, end, seed), std::back_inserter(samples));
        return samples;
    }
    if (&kind == &sweepKind()) {
        return sweeps(unit, end, seed);
    }
    if (&kind == &insulationKind()) {
        return resistanceReadings(unit, end, random);
    }
    if (&kind == &thermographyKind() && unit.story == Story::StuckFan) {
        return {{{"time", testDay(end, 1)}, {"spot", "Tank cover"}, {"temperature_c", 34.0}, {"corona_count", 0.0}},
                {{"time", testDay(end, 0)},
                 {"spot", "Tank cover"},
                 {"temperature_c", 45.5},
                 {"corona_count", 0.0},
                 {"remark", "One radiator bank is warmer"}}};
    }
    return {};
}

} // namespace remanence::sample
