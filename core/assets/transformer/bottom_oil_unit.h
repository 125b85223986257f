#pragma once

#include "core/assessment/inputs.h"
#include "core/assessment/shortages.h"
#include "core/engines/thermal/models.h"

namespace remanence {

/// Why the bottom-oil model cannot be run with these inputs. Empty where it can.
std::optional<Shortage> bottomOilShortage(Inputs inputs);

/// With the keys too, by which files and scripts know the values.
Note bottomOilNote(const Shortage& shortage);

/// Makes a unit of that model out of one with typical constants. Refuses where there is such a shortage.
void takeBottomOil(Inputs& inputs, thermal::Unit& unit);

/// As fields of the nameplate.
Record fittedBottomOil(const thermal::BottomOilUnit& unit);

} // namespace remanence
