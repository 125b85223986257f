#pragma once

#include "core/assessment/readings.h"
#include "core/engines/diagnostics/gases.h"

namespace remanence {

diagnostics::Gases gasesIn(const Record& sample);
/// A laboratory that finds nothing writes its detection limits; a row of plain zeros is a form that nobody filled in.
bool isBlankForm(const Record& sample);
/// For each sample of `oilSamplesOf`. One that names no source is a monitor's where it lies among very close ones.
std::vector<bool> areFromMonitor(const Records& samples);

} // namespace remanence
