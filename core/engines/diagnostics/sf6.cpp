#include "core/engines/diagnostics/sf6.h"

#include "core/engines/numerics/statistics.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace remanence::diagnostics {

namespace {

constexpr double zeroCelsiusK = 273.15;
constexpr double roomK = 293.15;
constexpr double gasConstantJKgK = 56.927;

// Magnus's formula for the pressure of vapour over ice.
constexpr double magnusKpa = 0.6112;
constexpr double magnusSlope = 22.46;
constexpr double magnusC = 272.62;

double virialM3Kg(double kelvin) {
    return 0.00191 * std::pow(roomK / kelvin, 2.31);
}

} // namespace

double sf6DensityKgM3(double pressureKpa, double temperatureC) {
    const double kelvin = temperatureC + zeroCelsiusK;
    const double ideal = 1000 * pressureKpa / (gasConstantJKgK * kelvin);
    return 2 * ideal / (1 + std::sqrt(std::max(0.0, 1 - 4 * virialM3Kg(kelvin) * ideal)));
}

double sf6PressureAt20CKpa(double densityKgM3) {
    return gasConstantJKgK * roomK * densityKgM3 * (1 - virialM3Kg(roomK) * densityKgM3) / 1000;
}

bool sf6IsLiquefying(double pressureKpa, double temperatureC) {
    return pressureKpa >= std::exp(14.707 - 2068.9 / (temperatureC + zeroCelsiusK));
}

double sf6WaterPpmv(double frostPointC, double pressureKpa) {
    return 1e6 * magnusKpa * std::exp(magnusSlope * frostPointC / (magnusC + frostPointC)) / pressureKpa;
}

double sf6FrostPointC(double waterPpmv, double pressureKpa) {
    const double exponent = std::log(waterPpmv * pressureKpa / 1e6 / magnusKpa);
    return magnusC * exponent / (magnusSlope - exponent);
}

std::optional<double> leakByTopUps(const Series& addedKg, double chargeKg, std::optional<Instant> filled) {
    if (addedKg.empty() || (!filled && addedKg.size() < 2)) {
        return std::nullopt;
    }
    // Two top-ups in a week are one filling, and no rate.
    constexpr Days shortestSpan{90};
    const Years span = std::max<Years>(shortestSpan, addedKg.time.back() - filled.value_or(addedKg.time.front()));
    const double kgAYear = std::reduce(addedKg.value.begin() + (filled ? 0 : 1), addedKg.value.end()) / span.count();
    // The last two show a leak that grows.
    const std::size_t count = addedKg.size();
    if (count < 3) {
        return kgAYear / chargeKg;
    }
    const Years latest = std::max<Years>(2 * shortestSpan, addedKg.time.back() - addedKg.time[count - 3]);
    return std::max(kgAYear, (addedKg.value[count - 2] + addedKg.value.back()) / latest.count()) / chargeKg;
}

std::optional<double> leakByDensity(const Series& densityKgM3) {
    // A fall of a tenth is more than a gauge errs by, however few the readings.
    const bool isPlain = densityKgM3.size() > 1 && densityKgM3.value.back() < 0.9 * densityKgM3.value.front();
    if (!isPlain && (densityKgM3.size() < 3 || densityKgM3.time.back() - densityKgM3.time.front() < Days{350})) {
        return std::nullopt;
    }
    std::vector<double> years;
    std::ranges::transform(densityKgM3.time, std::back_inserter(years),
                           [&](Instant time) { return Years(time - densityKgM3.time.front()).count(); });
    return -numerics::slope(years, densityKgM3.value) / densityKgM3.value.front();
}

} // namespace remanence::diagnostics
