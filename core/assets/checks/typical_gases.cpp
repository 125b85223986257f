#include "core/assets/checks/gas_check.h"
#include "core/assets/checks/oil_quality.h"

namespace remanence {

using namespace diagnostics;

std::optional<TypicalGases> typicalGasesOf(Assessment& asset) {
    constexpr double none = 1e9;
    constexpr std::array<ByGas<double>, 4> byFluid{{{{112, 20, 232, 18, 1, 161, none}},
                                                    {{64, 104, 124, 150, 13, 1344, none}},
                                                    {{200, 100, 30, 30, 1, 3000, 30'000}},
                                                    {{35, 25, 58, 16, 1, 497, none}}}};
    const Fluid fluid = fluidOf(asset.given());
    if (fluid == Fluid::Mineral) {
        return asset.type().typicalGases;
    }
    TypicalGases typical{byFluid.at(static_cast<std::size_t>(fluid) - 1)};
    std::ranges::transform(typical.lowPpm.values, typical.highPpm.values.begin(), [](double ppm) { return 2 * ppm; });
    return typical;
}

} // namespace remanence
