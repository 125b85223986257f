#pragma once

#include "core/engines/diagnostics/gases.h"
#include "core/records/field.h"

namespace remanence {

/// The limits by which readings set a band.
void addVerdictSettings(Fields& fields);

QString substantialGasSetting(diagnostics::Gas gas);

/// The settings that hold IEC 60422's limits of water for one category of equipment.
struct WaterSettings {
    QString goodBelow;
    QString poorAbove;
};

/// `category` is a, b or c.
WaterSettings waterSettings(QChar category);

} // namespace remanence
