#include "core/engines/planning/follow_up.h"

namespace remanence::planning {

FollowUp followUp(const std::optional<Precedent>& precedent, const std::optional<Evidence>& evidence) {
    if (!precedent) {
        return evidence ? FollowUp::Create : FollowUp::Leave;
    }
    const bool closed = precedent->status == Status::Done || precedent->status == Status::Dismissed;
    if (!evidence) {
        return closed ? FollowUp::Leave : FollowUp::MarkCauseGone;
    }
    if (!closed) {
        return FollowUp::Update;
    }
    const bool worsened = evidence->severity > precedent->severity;
    if (precedent->status == Status::Dismissed) {
        return worsened ? FollowUp::Reopen : FollowUp::Leave;
    }
    const bool isNew = evidence->aroseAt && precedent->doneOn ? *evidence->aroseAt > *precedent->doneOn : worsened;
    return isNew ? FollowUp::Create : FollowUp::Leave;
}

} // namespace remanence::planning
