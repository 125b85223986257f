#pragma once

#include "core/base/progress.h"
#include "core/store/change.h"

namespace remanence {

struct FleetRisk;

/// Whether to carry on the sums that earlier assessments have kept. The result is the same.
enum class Kept { Use, Ignore };

struct AssessOutcome {
    std::size_t assets = 0;
    /// It is dated before the latest stored assessment, and so left the recommendations alone.
    bool lookedBack = false;
    /// The dates of the assessments that it withdrew, since they lay after it and in the future.
    QStringList withdrawn;
    /// The alarms that a damaged ledger could not take.
    Records unrecordedAlarms;
    /// As `assessWithConsequences` gives it.
    std::shared_ptr<const FleetRisk> risk;

    [[nodiscard]] QString sentence() const;
};

/// Assesses every asset in service, stores the result, and brings the recommendations and the ledger of alarms into
/// line with it.
AssessOutcome assessFleet(FleetFile& fleet, Instant asOf, const Stamp& stamp, Progress& progress,
                          Kept kept = Kept::Use);

/// The same for an unattended run. It stores nothing where today's assessment of the same data says it all, so that
/// hourly runs take no room. Looking back, it still raises the alarms that the ledger has not heard of since.
std::optional<AssessOutcome> assessIfNew(FleetFile& fleet, Instant asOf, const Stamp& stamp, Progress& progress);

/// Data has changed since the assessment with these rows was stored.
bool isOutdated(const Records& assessed, const std::vector<JournalEntry>& journal);

} // namespace remanence
