#pragma once

#include "core/assessment/assessment.h"

namespace remanence {

/// The engineer's latest override, beside the verdict that the evidence alone gives now, and gave at an earlier time.
/// It lapses at its end, and once any topic has become worse since, so that it never hides a newer alarm.
Evidence checkOverride(const AssetRecords& records, const Verdict& unaided,
                       const std::function<Verdict(Instant)>& unaidedAt);

} // namespace remanence
