#include "core/assessment/proposals.h"

namespace remanence {

using planning::Band;
using planning::Priority;

planning::BandLimits bandLimits(Inputs& inputs) {
    return {inputs.number("band_good_below"), inputs.number("band_fair_below"), inputs.number("band_poor_below")};
}

Instant lastDone(const AssetRecords& records, const QString& action) {
    Instant last = Instant::min();
    for (const Record& work : records.doneWork) {
        last = work.text("action") == action ? work.time("done_on").value_or(last) : last;
    }
    return last;
}

Priority priorityOf(Years left, Band band) {
    return band == Band::Critical ? Priority::Urgent
           : left < Years{2}      ? Priority::High
           : left < Years{5}      ? Priority::Medium
                                  : Priority::Low;
}

Proposal alarmProposal(const QString& action, const Reason& reason, Instant since, planning::Evidence evidence) {
    const Instant due = after(since, timeToAnswerAlarm);
    return {action, reason, Priority::High, {due, since, due}, evidence};
}

std::optional<Proposal> reviewProposal(const AssetRecords& records, const Reason& reason, Band band) {
    constexpr Years reviewLasts{5};
    const Instant reviewed =
        std::max(lastDone(records, "review_condition"), records.lastEvent("review").value_or(Instant::min()));
    const auto lapses = reviewed == Instant::min() ? std::nullopt : std::optional(after(reviewed, reviewLasts));
    if (band == Band::Good || lapses > std::optional(records.asOf)) {
        return std::nullopt;
    }
    const Instant due = after(records.asOf, Years{1});
    return Proposal{"review_condition",
                    reason,
                    band <= Band::Fair ? Priority::Low : Priority::Medium,
                    {due, records.asOf, due},
                    {static_cast<int>(band), lapses}};
}

void conclude(Verdict& verdict, const std::vector<std::optional<Proposal>>& proposals, const Reason& otherwise) {
    for (const auto& proposal : proposals) {
        if (proposal) {
            verdict.proposals.push_back(*proposal);
        }
    }
    std::ranges::stable_sort(verdict.proposals, std::greater(), &Proposal::priority);
    if (verdict.band == Band::Unknown && verdict.shortage) {
        verdict.mainReason = *verdict.shortage;
    } else {
        verdict.mainReason = verdict.proposals.empty() ? otherwise : verdict.proposals.front().reason;
    }
}

} // namespace remanence
