#pragma once

#include "core/assessment/verdict.h"
#include "core/store/fleet_file.h"

namespace remanence {

struct RevisedWork {
    /// A new recommendation has no id yet.
    Record record;
    /// A key of the history's events; empty where nothing happened that deserves an entry.
    QString event;
};

/// The stored recommendations as they stand after these verdicts, followed by the new ones. Those named in
/// `onWithdrawnTerms` take a new date and cost even if they were accepted.
std::vector<RevisedWork> reviseWork(const Records& stored, const std::vector<Verdict>& verdicts, const Zone& zone,
                                    const QStringList& onWithdrawnTerms = {});

/// A later assessment is stored. The recommendations are that one's, and tell nothing of this date.
bool isLookingBack(const FleetFile& fleet, Instant asOf);

/// The recommendations as their history had them at an instant.
Records workAt(const FleetFile& fleet, Instant time, const Record& matching = {});
/// Those that are stored or, looking back, as they were then.
Records workAsOf(const FleetFile& fleet, Instant asOf, const Record& matching = {});

/// Neither done nor dismissed, and its cause has not gone.
bool isOpenWork(const Record& recommendation);

/// The open ones, the most pressing first.
Records openWork(Records recommendations);

} // namespace remanence
