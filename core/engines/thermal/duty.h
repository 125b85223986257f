#pragma once

#include "core/engines/series/series.h"

#include <cstdint>

namespace remanence::thermal {

/// No transformer carries this for a sampling interval; it is a wrong unit, a wrong rating or a bad sample.
inline constexpr double impossibleLoadPu = 5;

/// The second or third winding of a three-winding unit.
struct OtherWinding {
    Channel loadPu;
    Channel powerMva;
    double ratedMva;
    /// Of the load losses with every winding at its rating.
    double lossShare;
};

/// A quantity of the test report at some tap positions, in their order. It is linear between them.
using ByTap = std::vector<std::pair<double, double>>;

/// Of two taps or more. Beyond the end taps it keeps their value.
double valueAtTap(const ByTap& values, double position);

struct Taps {
    /// In any one unit each.
    ByTap loadLoss;
    ByTap ratedCurrent;
    double principal = 0;
};

struct Rating {
    std::optional<double> powerMva;
    std::optional<double> voltageKv;
    /// Of the winding where current is measured. Follows from power and voltage where it is not given.
    std::optional<double> currentA;
    /// The power is a forecast, made at rated voltage, of a load whose current rises with voltage.
    bool constantImpedance = false;
    std::vector<OtherWinding> otherWindings;
    Taps taps;
};

/// What a transformer went through. Each sample holds over the interval that ends at it.
struct Duty {
    std::vector<Instant> time;
    std::vector<double> loadPu;
    std::vector<double> ambientC;
    /// 1 or 0.
    std::vector<std::uint8_t> energised;
    // Each of the following is empty where nothing of its kind was measured.
    std::vector<double> windMS;
    std::vector<double> coolingFraction;
    /// NaN where it was not logged.
    std::vector<double> fansRunning;
    std::vector<std::vector<double>> otherLoadsPu;
    /// The load that would give the summed losses of all windings.
    std::vector<double> oilLoadPu;
    /// The load losses at each sample's tap over the principal tap's. `oilLoadPu` holds it already.
    std::vector<double> tapLossFactor;
};

/// What had to be left out or assumed on the way from measurements to duty.
struct DutyShortfalls {
    std::size_t samplesWithoutRatedPower = 0;
    std::size_t samplesWithoutRatedCurrent = 0;
    std::size_t samplesWithoutReactivePower = 0;
    std::size_t samplesWithoutWindingLoad = 0;
    bool hasUnratedWinding = false;
    std::size_t implausibleVoltages = 0;
    std::vector<Instant> impossibleLoads;
    double assumedAmbientShare = 0;
    /// 1 or 0 for each sample. Empty where the ambient is known throughout.
    std::vector<std::uint8_t> ambientIsAssumed;
};

struct DerivedDuty {
    Duty duty;
    DutyShortfalls shortfalls;
};

struct DutyRules {
    Rating rating;
    double assumedAmbientC;
    Hours longestInterval;
    Instant from = Instant::min();
};

DerivedDuty deriveDuty(const Measurements& measured, const Measurements& siteWeather, const DutyRules& rules);

} // namespace remanence::thermal
