#pragma once

#include "core/engines/diagnostics/gases.h"

namespace remanence::diagnostics {

/// IEEE C57.104-2019, tables 1 to 4. Acetylene's change and rates are zero: any increase counts.
struct GasLimits {
    ByGas<double> percentile90Ppm;
    ByGas<double> percentile95Ppm;
    ByGas<double> changePpm;
    /// For samples that span 4 to 9 months, and 10 to 24.
    ByGas<double> shortRatePpmYear;
    ByGas<double> longRatePpmYear;
};

/// Without the ratio of O2 to N2, those for a ratio over 0.2.
GasLimits gasLimits(std::optional<double> oxygenOverNitrogen, std::optional<Years> age);

} // namespace remanence::diagnostics
