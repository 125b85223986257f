#pragma once

#include <algorithm>
#include <cmath>

namespace remanence::diagnostics {

/// The standard deviation of one reading: a share of it, and a floor that is left near the detection limit.
struct Scatter {
    double share = 0;
    double floor = 0;

    /// On this scale every reading scatters by one.
    [[nodiscard]] double standardised(double value) const {
        return share > 0 ? std::asinh(value * share / floor) / share : value / floor;
    }

    [[nodiscard]] double valueOf(double standard) const {
        return share > 0 ? std::sinh(standard * share) * floor / share : standard * floor;
    }

    /// By how many standard deviations of their difference one reading lies above another.
    [[nodiscard]] double distance(double from, double to) const {
        return (standardised(to) - standardised(from)) / std::sqrt(2.0);
    }

    [[nodiscard]] Scatter times(double factor) const { return {share * factor, floor * factor}; }
};

/// A difference is real from this many times its uncertainty.
inline constexpr double realFrom = 3;

} // namespace remanence::diagnostics
