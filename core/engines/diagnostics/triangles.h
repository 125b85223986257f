#pragma once

#include "core/engines/diagnostics/fault_types.h"

#include <functional>
#include <string_view>

namespace remanence::diagnostics {

/// One of Duval's triangles beyond the first.
struct Triangle {
    struct Zone {
        std::string_view name;
        /// Each corner in per cent of the first gas and of the second.
        std::vector<Point> shares;
    };

    /// At the top, the right and the left.
    std::array<Gas, 3> gases;
    std::vector<Zone> zones;
    /// From the three shares, in per cent.
    std::function<std::string_view(double, double, double)> rule;

    /// As a corner of a zone. Empty where one of its gases was not measured, or all are zero.
    [[nodiscard]] std::optional<Point> sharesOf(const Gases& ppm) const;
    [[nodiscard]] std::optional<std::string_view> zoneOf(const Gases& ppm) const;
    /// Where such shares are drawn.
    static Point placeOf(Point shares);
};

/// A natural ester is from soybean or rapeseed, unless it is said to be from sunflower.
enum class Fluid { Mineral, NaturalEster, SyntheticEster, Silicone, SunflowerEster };

inline bool isNaturalEster(Fluid fluid) {
    return fluid == Fluid::NaturalEster || fluid == Fluid::SunflowerEster;
}

/// For a tap changer's own oil.
const Triangle& triangle2();
/// Triangle 1 with its limits of ethylene moved for a fluid.
Triangle triangle3(Fluid fluid);
const Triangle& triangle4();
const Triangle& triangle5();

/// Empty where ethylene and acetylene are both under 10 ppm.
std::optional<std::string_view> tapChangerZoneOf(const Gases& ppm);
/// Triangle 4 follows PD, T1 and T2 of triangle 1, and triangle 5 follows T2 and T3.
bool takesTriangle4(const Gases& ppm);
bool takesTriangle5(const Gases& ppm);

/// Jakob and Dukarm's normalised energy intensity, in kJ/kL. Empty unless all four hydrocarbons were measured.
std::optional<double> energyIntensity(const Gases& ppm);

} // namespace remanence::diagnostics
