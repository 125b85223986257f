#pragma once

#include "core/assessment/verdict.h"
#include "core/store/fleet_file.h"

namespace remanence {

/// What an assessment adds to the ledger of alarms. An unchanged finding adds nothing.
struct LedgerRevision {
    /// Without their change, time and author, unless they are carried over.
    Records added;
    /// The inherited entries that those replace.
    Records settled;
    /// The alarms of assets whose entries are damaged, and whose band has risen since the last assessment.
    Records unrecorded;
};

/// Against the stored entries up to `asOf`.
LedgerRevision reviseLedger(const FleetFile& fleet, const std::vector<Verdict>& verdicts, Instant asOf);

} // namespace remanence
