#pragma once

#include "core/engines/series/instant.h"

#include <optional>

namespace remanence::planning {

enum class Status { Proposed, Accepted, Scheduled, Done, Dismissed };
enum class Priority { Low, Medium, High, Urgent };

/// How strong the case for one action on one asset is.
struct Grounds {
    /// Rises by a whole step only when the case has become materially worse.
    int severity = 0;
    /// When the cause last arose, for causes that are events.
    std::optional<Instant> aroseAt;
};

/// The latest stored recommendation for that same action and asset.
struct Precedent {
    Status status;
    int severity;
    std::optional<Instant> doneOn;
};

enum class FollowUp { Leave, Create, Update, Reopen, MarkCauseGone };

/// What a new assessment does to the list. It never duplicates, and never overturns a decision on the same evidence.
FollowUp followUp(const std::optional<Precedent>& precedent, const std::optional<Grounds>& grounds);

} // namespace remanence::planning
