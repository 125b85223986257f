#pragma once

#include "core/engines/ageing/thermal_ageing.h"
#include "core/engines/thermal/models.h"

#include <cmath>

namespace remanence::loading {

/// In the order of precedence where two bind at once.
enum class Bound { Current, HotSpot, TopOil, Bubble, Condition, Bushing, TapChanger };

struct Limits {
    double loadPu = thermal::impossibleLoadPu;
    double hotSpotC = HUGE_VAL;
    double topOilC = HUGE_VAL;
    double bubbleC = HUGE_VAL;
    /// What `loadPu` is the limit of.
    Bound loadBound = Bound::Current;

    /// The lower of the two stands.
    void limitLoad(double mostPu, Bound bound) {
        loadBound = mostPu < loadPu ? bound : loadBound;
        loadPu = std::min(loadPu, mostPu);
    }
};

struct Rating {
    /// Empty where the limit is passed at no load, or by the preload.
    std::optional<double> loadPu;
    Bound bound;
    double peakHotSpotC = 0;
    double peakTopOilC = 0;
};

Rating continuousRating(const thermal::Unit& unit, double ambientC, const Limits& limits);

/// From the preload's steady state, within the limits throughout.
Rating timedRating(const thermal::Unit& unit, double ambientC, const Limits& limits, double preloadPu, Hours duration);

struct TimeLeft {
    Hours time;
    Bound bound;
};

/// Empty where the load can be carried for good.
std::optional<TimeLeft> timeLeft(const thermal::Unit& unit, double ambientC, const Limits& limits, double preloadPu,
                                 double loadPu);

struct LoadStep {
    Hours length;
    double loadPu;
    double ambientC;
};

/// What a load would do to a unit.
struct LoadTrial {
    struct Point {
        Hours time;
        double loadPu;
        double hotSpotC;
        double topOilC;
    };

    /// From its start.
    std::vector<Point> curve;
    double peakPu = 0;
    double peakHotSpotC = -HUGE_VAL;
    double peakTopOilC = -HUGE_VAL;
    double lifeLostH = 0;
    /// The first limit that is passed, and when.
    std::optional<TimeLeft> passed;
    /// That one, or else the one that comes nearest.
    Bound binding = Bound::Current;
};

/// From the steady state of `before`, whose length does not count, and with the cooling of `unitBefore` where that is
/// given.
LoadTrial tryLoad(const thermal::Unit& unit, const ageing::AgeingLaw& law, const Limits& limits, const LoadStep& before,
                  const std::vector<LoadStep>& steps, const thermal::Unit* unitBefore = nullptr);

/// The factor on a repeating day of equal steps at which the paper ages a day in a day. Empty where none does.
std::optional<double> normalAgeingFactor(const thermal::Unit& unit, const ageing::AgeingLaw& law, double ambientC,
                                         const std::vector<double>& dayPu);

} // namespace remanence::loading
