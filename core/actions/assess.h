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
    /// As `assessWithConsequences` gives it.
    std::shared_ptr<const FleetRisk> risk;

    [[nodiscard]] QString sentence() const;
};

/// Assesses every asset in service, stores the result, and brings the recommendations into line with it.
AssessOutcome assessFleet(FleetFile& fleet, Instant asOf, const Stamp& stamp, Progress& progress,
                          Kept kept = Kept::Use);

/// Data has changed since the assessment with these rows was stored.
bool isOutdated(const Records& assessed, const std::vector<JournalEntry>& journal);

} // namespace remanence
