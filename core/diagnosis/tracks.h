#pragma once

#include "core/diagnosis/observations.h"
#include "core/diagnosis/work_log.h"

namespace remanence {

// From an asset's readings to its tracks.

/// One for each place, each since its part was new and without its doubtful readings. It may then be empty.
std::vector<Track> tracksOf(const Readings& readings, const AssetRecords& records, const Record& given,
                            const WorkLog& work, const Record& facts = {});

/// Of one value a day, as it is: with the scatter of its quantity.
Track plainTrack(const QString& quantity, Series readings);

/// Takes out what cannot be believed, and says why.
void setDoubtsAside(Track& track, const AssetRecords& records, const Record& given, const WorkLog& work);
/// For two tracks of one sample, whose latest readings have changed places.
void doubtSwap(Track& one, Track& other, const AssetRecords& records);
/// Whether one is about ten, a hundred or a thousand times the other, or as much smaller.
bool isPowerOfTenApart(double one, double other, const diagnostics::Scatter& scatter);

/// How far the phases, poles or cells of each test lie apart. The tracks are of one quantity.
std::vector<Track> differencesAmong(const std::vector<Track>& tracks, const AssetRecords& records);

void observeOil(Assessment& asset, const WorkLog& work, Observations& seen);
void observeInfrared(Assessment& asset, const WorkLog& work, Observations& seen);
/// Inspections, incidents and moves.
void observeEvents(Assessment& asset, const WorkLog& work, Observations& seen);

} // namespace remanence
