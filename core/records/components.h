#pragma once

#include "core/records/keys.h"

/// What assets are made of. The tables of knowledge name them by the same words.
namespace remanence::component {

inline constexpr Key winding{u"winding"};
/// The winding that feeds a load, which a reactor lacks.
inline constexpr Key secondary{u"secondary"};
/// Paper and cooling, in oil that should never arc.
inline constexpr Key mainTank{u"main-tank"};
inline constexpr Key oil{u"oil"};
inline constexpr Key tapChanger{u"tap-changer"};
/// A breaker's chamber, with its mechanism.
inline constexpr Key interrupter{u"interrupter"};
/// Insulation of paper and foils, as in a bushing or an instrument transformer.
inline constexpr Key condenser{u"condenser"};
inline constexpr Key jaws{u"jaws"};
/// Of metal oxide, in an arrester.
inline constexpr Key blocks{u"blocks"};
inline constexpr Key cells{u"cells"};
inline constexpr Key capacitors{u"capacitors"};

} // namespace remanence::component
