#include "core/engines/ageing/polymerisation.h"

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

std::vector<double> chainScissionRates(Paper paper, std::span<const double> hotSpotC,
                                       std::span<const double> moisturePercent, bool withAir, double scale) {
    const Constants& known = paper == Paper::Upgraded ? upgraded : kraft;
    const auto logFactor = [logs = std::array{std::log(known.factors[0]), std::log(known.factors[1]),
                                              std::log(known.factors[2])}](double percent) {
        const double moisture = std::clamp(percent, driestPaperPercent, wettestPaperPercent);
        return moisture <= 1.5 ? logs[0] + (logs[1] - logs[0]) * (moisture - 0.5)
                               : logs[1] + (logs[2] - logs[1]) * (moisture - 1.5) / 2;
    };
    const auto ratesFor = [hotSpotC, logScale = std::log(scale)](double logOfFactor, double energy) {
        std::vector<double> rates(hotSpotC.size());
        evaluate(numerics::Exponential{logOfFactor + logScale, -energy / gasConstant, -273, true}, hotSpotC, rates);
        return rates;
    };
    std::vector<double> rates = ratesFor(moisturePercent.size() == 1 ? logFactor(moisturePercent[0]) : 0, known.energy);
    if (moisturePercent.size() > 1) {
        std::vector<double> factors(rates.size());
        std::ranges::transform(moisturePercent, factors.begin(), logFactor);
        evaluate(numerics::Exponential(), factors, factors);
        std::ranges::transform(rates, factors, rates.begin(), std::multiplies());
    }
    if (withAir) {
        // Air was measured on dry paper only. For wet paper with air, the faster of the two processes counts.
        std::ranges::transform(rates, ratesFor(std::log(known.factorWithAir), known.energyWithAir), rates.begin(),
                               std::ranges::max);
    }
    return rates;
}

double dpFromFurfural(double furfuralPpm) {
    return (1.51 - std::log10(furfuralPpm)) / 0.0035;
}

} // namespace remanence::ageing
