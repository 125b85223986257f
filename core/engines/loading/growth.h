#pragma once

#include "core/engines/ageing/thermal_ageing.h"
#include "core/engines/thermal/models.h"

namespace remanence::loading {

struct Scenario {
    /// A year.
    double growth;
    double capPu;
    /// The unit is relieved of its growth every so many years; never, at zero.
    int resetYears;
    double warmingKDecade = 0;
    /// Added to the load around `chargingPeak`, which is a time of day in UTC.
    double chargingPu = 0;
    Hours chargingPeak{};
};

struct GrownYear {
    double peakPu;
    double maxHotSpotC;
    /// For a whole year, however much of one the record covers.
    double lossOfLifeH;
};

/// The samples of the last 8,760 hours, with the one at their start.
thermal::Duty latestYearOf(const thermal::Duty& duty);

/// The base year, repeated under the scenario. Empty where it covers no time.
std::vector<GrownYear> growYears(const thermal::Duty& baseYear, const thermal::Unit& unit, const ageing::AgeingLaw& law,
                                 const thermal::Stepping& stepping, const Scenario& scenario, int years);

} // namespace remanence::loading
