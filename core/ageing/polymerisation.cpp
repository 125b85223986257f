#include "core/ageing/polymerisation.h"

#include <algorithm>
#include <cmath>

namespace remanence::ageing {
namespace {

struct Constants {
    /// A, an hour, at 0.5, 1.5 and 3.5 % of moisture, and E in J/mol: free from air, and then dry with air.
    std::array<double, 3> factors;
    double energy;
    double factorWithAir;
    double energyWithAir;
};

// IEC 60076-7:2018, annex A. Unverified: recalled, and not read in the standard.
constexpr Constants kraft{{4.1e10, 1.5e11, 4.5e11}, 128e3, 4.6e5, 89e3};
constexpr Constants upgraded{{1.6e4, 3.0e4, 6.1e4}, 86e3, 3.2e4, 82e3};

} // namespace

double chainScissionRate(Paper paper, double hotSpotC, double moisturePercent, bool withAir) {
    const Constants& known = paper == Paper::Upgraded ? upgraded : kraft;
    const double moisture = std::clamp(moisturePercent, driestPaperPercent, wettestPaperPercent);
    const double factor = moisture <= 1.5
                              ? known.factors[0] * std::pow(known.factors[1] / known.factors[0], moisture - 0.5)
                              : known.factors[1] * std::pow(known.factors[2] / known.factors[1], (moisture - 1.5) / 2);
    const double thermalEnergy = gasConstant * (hotSpotC + 273);
    const double hydrolysis = factor * std::exp(-known.energy / thermalEnergy);
    // Air was measured on dry paper only. For wet paper with air, the faster of the two processes counts.
    return withAir ? std::max(hydrolysis, known.factorWithAir * std::exp(-known.energyWithAir / thermalEnergy))
                   : hydrolysis;
}

double dpFromFurfural(double furfuralPpm) {
    return (1.51 - std::log10(furfuralPpm)) / 0.0035;
}

} // namespace remanence::ageing
