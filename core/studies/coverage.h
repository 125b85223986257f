#pragma once

#include "core/studies/catalogue.h"

namespace remanence {

/// A channel's asset or site, and its key.
Record subjectOf(const ChannelExtent& extent);
Table coverageTable(Records rows);
/// What is known of each channel without unpacking it: its first and last time, and its count of samples.
Table storedCoverage(const FleetFile& fleet);
/// The study `data-quality` without the readings that are set aside, which take longer.
void addCoverageAndFlags(const StudyContext& context, Findings& findings, Progress& progress);

} // namespace remanence
