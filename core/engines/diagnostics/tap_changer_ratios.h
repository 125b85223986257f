#pragma once

#include "core/engines/diagnostics/gases.h"

#include <vector>

namespace remanence::diagnostics {

// The ratios of IEEE C57.139, which rise with heating whatever the number of operations. Empty without acetylene.

std::optional<double> ethyleneOverAcetylene(const Gases& ppm);
/// Methane, ethane and ethylene together.
std::optional<double> heatingOverAcetylene(const Gases& ppm);

/// The 90th, 95th and 99th percentiles of one model's ratios, without outliers. Empty for too few.
std::optional<std::array<double, 3>> cautionWarningAlarm(std::vector<double> ratios);

} // namespace remanence::diagnostics
