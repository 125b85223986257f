#pragma once

#include <span>
#include <utility>

namespace remanence::thermal {

/// By IEEE C57.110: how much a current's harmonics raise the eddy losses (F_HL) and the other stray losses (F_STR).
struct HarmonicFactors {
    double eddy = 1;
    double stray = 1;

    /// On the losses at a place whose eddy losses are this share of its resistive ones.
    [[nodiscard]] double onWinding(double eddyShare) const { return (1 + eddy * eddyShare) / (1 + eddyShare); }
};

/// Of orders and their currents. Without the order 1, the currents are shares of it.
HarmonicFactors harmonicFactors(std::span<const std::pair<double, double>> spectrum);

} // namespace remanence::thermal
