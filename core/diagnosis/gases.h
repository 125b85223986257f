#pragma once

#include "core/diagnosis/observations.h"
#include "core/diagnosis/work_log.h"

namespace remanence {

/// What the limits of these samples' gases depend on: whose oil it is, and whether it is arced in.
Record gasFactsOf(const AssetRecords& records, const Records& samples, Compartment compartment);

void observeGases(Assessment& asset, const Records& samples, Compartment compartment, const WorkLog& work,
                  Observations& seen);

} // namespace remanence
