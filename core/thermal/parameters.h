#pragma once

#include "core/fleet/instant.h"

namespace remanence::thermal {

enum class Cooling { Onan, Onaf, Of, Od };
enum class SizeClass { Small, Medium, Large };

struct Parameters {
    double topOilRiseK;
    double hotSpotGradientK;
    double lossRatio;
    Minutes oilTimeConstant;
    Minutes windingTimeConstant;
    // IEC 60076-7: x, y, k11, k21, k22.
    double oilExponent;
    double windingExponent;
    double k11;
    double k21;
    double k22;
    // IEEE C57.91: m, n.
    double ieeeWindingExponent;
    double ieeeOilExponent;
};

SizeClass sizeClass(double ratedMva);

/// The standards' values for a unit of which only the class is known. A small ONAN unit is a distribution transformer.
Parameters typicalParameters(Cooling cooling, SizeClass size, bool restrictedOilFlow);

} // namespace remanence::thermal
