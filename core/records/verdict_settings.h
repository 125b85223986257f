#pragma once

#include "core/engines/diagnostics/gases.h"
#include "core/records/field.h"

namespace remanence {

/// The limits by which readings set a band.
void addVerdictSettings(Fields& fields);

QString substantialGasSetting(diagnostics::Gas gas);

} // namespace remanence
