#pragma once

#include "core/findings/findings.h"
#include "core/store/fleet_file.h"

namespace remanence {

/// A channel's asset or site, and its key.
Record subjectOf(const ChannelExtent& extent);
Table coverageTable(Records rows);
/// What is known of each channel without unpacking it: its first and last time, and its count of samples.
Table storedCoverage(const FleetFile& fleet);

} // namespace remanence
