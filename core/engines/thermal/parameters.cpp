#include "core/engines/thermal/parameters.h"

namespace remanence::thermal {

SizeClass sizeClass(double ratedMva) {
    if (ratedMva <= 2.5) {
        return SizeClass::Small;
    }
    return ratedMva <= 100 ? SizeClass::Medium : SizeClass::Large;
}

Parameters typicalParameters(Cooling cooling, SizeClass size, bool restrictedOilFlow) {
    const double naturalK21 = restrictedOilFlow ? 3 : 2;
    const double forcedK21 = restrictedOilFlow ? 1.45 : 1.3;
    // Δθor, Δθhr, R, τo, τw, x, y, k11, k21, k22, m, n
    switch (cooling) {
    case Cooling::Onaf: return {52, 26, 6, Minutes{150}, Minutes{7}, 0.8, 1.3, 0.5, naturalK21, 2, 0.8, 0.9};
    case Cooling::Of: return {56, 22, 6, Minutes{90}, Minutes{7}, 1, 1.3, 1, forcedK21, 1, 0.8, 0.9};
    case Cooling::Od: return {49, 29, 6, Minutes{90}, Minutes{7}, 1, 2, 1, 1, 1, 1, 1};
    case Cooling::Onan: break;
    }
    if (size == SizeClass::Small) {
        return {55, 23, 5, Minutes{180}, Minutes{4}, 0.8, 1.6, 1, 1, 2, 0.8, 0.8};
    }
    return {52, 26, 6, Minutes{210}, Minutes{10}, 0.8, 1.3, 0.5, naturalK21, 2, 0.8, 0.8};
}

} // namespace remanence::thermal
