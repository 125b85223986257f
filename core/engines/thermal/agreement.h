#pragma once

#include "core/engines/series/series.h"

#include <span>

namespace remanence::thermal {

inline constexpr std::array<double, 3> agreementMarginsK{2, 5, 10};

/// Model minus measurement, weighted by time.
struct Agreement {
    Hours compared{};
    double biasK = 0;
    double rmsErrorK = 0;
    /// Shares of time with the model under, and over, the measurement by more than each margin.
    std::array<double, agreementMarginsK.size()> shareUnder{};
    std::array<double, agreementMarginsK.size()> shareOver{};
};

/// Empty where model and measurement share no interval.
std::optional<Agreement> compareWithMeasured(std::span<const Instant> time, std::span<const double> modelledC,
                                             const Series& measuredC, Hours longestInterval);

} // namespace remanence::thermal
