#include "core/engines/planning/follow_up.h"

namespace remanence::planning {

FollowUp followUp(const std::optional<Precedent>& precedent, const std::optional<Grounds>& grounds) {
    if (!precedent) {
        return grounds ? FollowUp::Create : FollowUp::Leave;
    }
    const bool closed = precedent->status == Status::Done || precedent->status == Status::Dismissed;
    if (!grounds) {
        return closed ? FollowUp::Leave : FollowUp::MarkCauseGone;
    }
    if (!closed) {
        return FollowUp::Update;
    }
    const bool worsened = grounds->severity > precedent->severity;
    if (precedent->status == Status::Dismissed) {
        return worsened ? FollowUp::Reopen : FollowUp::Leave;
    }
    const bool isNew = grounds->aroseAt && precedent->doneOn ? *grounds->aroseAt > *precedent->doneOn : worsened;
    return isNew ? FollowUp::Create : FollowUp::Leave;
}

} // namespace remanence::planning
