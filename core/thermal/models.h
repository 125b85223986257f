#pragma once

#include "core/thermal/duty.h"
#include "core/thermal/parameters.h"

namespace remanence::thermal {

enum class Solver { Exact, Euler };

struct StartState {
    double topOilC;
    double gradientK;
};

struct Stepping {
    Solver solver = Solver::Exact;
    /// A longer interval is a gap, after which the model starts again in steady state.
    Hours longestInterval{6};
    std::optional<StartState> start;
};

/// One value for each sample of the duty.
struct Temperatures {
    std::vector<double> topOilC;
    std::vector<double> hotSpotC;
};

/// IEC 60076-7:2018, the differential-equation method.
Temperatures iecTemperatures(const Duty& duty, const Parameters& unit, const Stepping& stepping);

/// IEEE C57.91, clause 7.
Temperatures ieeeTemperatures(const Duty& duty, const Parameters& unit, const Stepping& stepping);

/// Puts the modelled gradient on top of measured oil temperature. Returns how many samples had one.
std::size_t anchorToMeasuredTopOil(Temperatures& temperatures, const std::vector<Instant>& time,
                                   const Series& measuredTopOilC, Hours longestHole);

} // namespace remanence::thermal
