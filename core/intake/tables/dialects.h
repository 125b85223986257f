#pragma once

#include "core/intake/tables/layout.h"

namespace remanence::intake {

/// Rewrites what a service or a trade spells in its own way: tenths of a degree, clocks as 2340, a meter's two flows.
void rewriteDialects(Layout& layout, const HeaderMatcher& matcher);

} // namespace remanence::intake
