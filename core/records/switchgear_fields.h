#pragma once

#include "core/records/field.h"

namespace remanence {

// The parts of `assetKind` that belong to breakers, current transformers and bushings.

void addSwitchgearFields(Fields& fields);
QString switchgearContradiction(const Record& asset);

} // namespace remanence
