#pragma once

#include "core/findings/findings.h"
#include "core/intake/documents/comtrade.h"

namespace remanence {

/// One for each analogue channel and then for each status channel, under keys that are all different.
Fields channelColumns(const intake::RecordingConfiguration& configuration);

/// The waveforms by unit and the status channels that change, as charts; and the table `changes`.
void addWaveforms(Findings& findings, const intake::Recording& recording, Progress& progress);

} // namespace remanence
