#pragma once

#include "core/assessment/assessment.h"
#include "core/engines/reliability/breaker_log.h"

namespace remanence {

// What a breaker has been through, from all the records that tell of it.

/// In order of time. With the overhauls that were marked done in the list of work, one that a what-if puts in the past,
/// and the trips that only the incident log has.
std::vector<reliability::LogEntry> logOf(const AssetRecords& records, Inputs& inputs);

/// Of its entries, with the counter's readings however they came. In order.
std::vector<Instant> timesOfLog(const AssetRecords& records);

/// The mean of the last year of its measured current. Empty without one, or without its rated current.
std::optional<double> measuredLoadPu(const AssetRecords& records);

} // namespace remanence
