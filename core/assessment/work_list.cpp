#include "core/assessment/work_list.h"

#include "core/assessment/shortages.h"

namespace remanence {
namespace {

using planning::FollowUp;
using planning::Status;

/// Asset and action: what makes two recommendations the same.
using Subject = std::pair<QString, QString>;

Proposal groupProposal(const QString& action, const QString& reason, const QStringList& assets) {
    return {action,
            {reason, {{"assets", listedPlainly(assets, 12)}}},
            planning::Priority::Low,
            {},
            {asCount(assets.size()), std::nullopt},
            std::nullopt};
}

/// Missing data gives one recommendation for each cause, however many assets share it. So does age alone, where it
/// would add more than a few to the list.
std::map<Subject, Proposal> proposalsOf(const std::vector<Verdict>& verdicts,
                                        const std::map<Subject, std::size_t>& precedents) {
    constexpr qsizetype mostSingleReviews = 5;
    const QString review = "review_condition";
    std::map<Subject, Proposal> proposals;
    std::map<QString, QStringList> lacking;
    std::multimap<std::optional<double>, QString, std::greater<>> aged;
    for (const Verdict& verdict : verdicts) {
        for (const Proposal& proposal : verdict.proposals) {
            proposals.emplace(Subject(verdict.asset, proposal.action), proposal);
            if (proposal.action == review && verdict.band <= planning::Band::Fair &&
                !precedents.contains({verdict.asset, review})) {
                aged.emplace(verdict.failureWithinYear, verdict.asset);
            }
        }
        if (verdict.shortage) {
            lacking[remedyFor(verdict.shortage->code)] << verdict.asset;
        }
    }
    for (const auto& [action, assets] : lacking) {
        proposals.emplace(Subject({}, action), groupProposal(action, action, assets));
    }
    if (std::ssize(aged) > mostSingleReviews) {
        QStringList assets;
        for (const auto& [probability, asset] : aged) {
            proposals.erase({asset, review});
            assets << asset;
        }
        proposals.emplace(Subject({}, review), groupProposal(review, "old_assets", assets));
    }
    return proposals;
}

Status statusOf(const Record& work) {
    return chosen<Status>(statusChoices(), work.text("status"));
}

void apply(Record& work, const Proposal& proposal, const Zone& zone) {
    const auto day = [&zone](const std::optional<Instant>& time) {
        return time ? Value(zone.startOfDay(*time)) : Value();
    };
    // A date or a cost stays once the planner has changed it, or has accepted the work on those terms.
    for (const auto& [key, value] : Record{{"due_date", day(proposal.due.date)}, {"cost", valueOf(proposal.cost)}}) {
        if (statusOf(work) == Status::Proposed && work[key] == work["proposed_" + key]) {
            work.set(key, value);
            work.set("proposed_" + key, value);
        }
    }
    work.set("due_earliest", day(proposal.due.earliest));
    work.set("due_latest", day(proposal.due.latest));
    work.set("reason", proposal.reason.encode());
    work.set("priority", choiceOf(priorityChoices(), proposal.priority).key);
    work.set("severity", countValue(proposal.evidence.severity));
    work.set("cause_gone", {});
}

/// The one that a new proposal has to reckon with: an open one, or else the last to be closed.
std::map<Subject, std::size_t> precedents(const Records& stored) {
    const auto standing = [](const Record& work) {
        return std::tuple(statusOf(work) < Status::Done, work.time("done_on").value_or(Instant::max()));
    };
    std::map<Subject, std::size_t> latest;
    for (std::size_t i = 0; i < stored.size(); ++i) {
        std::size_t& index = latest.try_emplace({stored[i].text("asset"), stored[i].text("action")}, i).first->second;
        index = standing(stored[i]) >= standing(stored[index]) ? i : index;
    }
    return latest;
}

planning::Precedent precedentOf(const Record& work, const std::optional<planning::Evidence>& evidence) {
    // One that was imported has no severity, and is taken to answer the evidence as it is now.
    const int severity = static_cast<int>(work.number("severity").value_or(evidence ? evidence->severity : 0));
    return {statusOf(work), severity, work.time("done_on")};
}

} // namespace

std::vector<RevisedWork> reviseWork(const Records& stored, const std::vector<Verdict>& verdicts, const Zone& zone) {
    std::vector<RevisedWork> revised;
    for (const Record& work : stored) {
        revised.push_back({work, {}});
    }
    const auto latest = precedents(stored);
    const auto proposals = proposalsOf(verdicts, latest);
    for (const auto& [subject, index] : latest) {
        Record& work = revised[index].record;
        // Without a reason it is the planner's own, and no assessment can tell whether its cause has gone.
        if (!proposals.contains(subject) && work.has("reason") && !work.flag("cause_gone") &&
            planning::followUp(precedentOf(work, {}), {}) == FollowUp::MarkCauseGone) {
            work.set("cause_gone", 1.0);
            revised[index].event = "cause_gone";
        }
    }
    for (const auto& [subject, proposal] : proposals) {
        const auto found = latest.find(subject);
        const auto precedent =
            found == latest.end() ? std::nullopt : std::optional(precedentOf(stored[found->second], proposal.evidence));
        const FollowUp next = planning::followUp(precedent, proposal.evidence);
        if (next == FollowUp::Create || !precedent) {
            revised.push_back(
                {{{"asset", subject.first}, {"action", subject.second}, {"status", "proposed"}}, "created"});
            apply(revised.back().record, proposal, zone);
            continue;
        }
        auto& [work, event] = revised[found->second];
        if (next == FollowUp::Leave) {
            work.set("severity", countValue(precedent->severity));
            continue;
        }
        event = proposal.evidence.severity > precedent->severity ? "worsened"
                : work.flag("cause_gone")                        ? "cause_returned"
                                                                 : "";
        if (next == FollowUp::Reopen) {
            work.set("status", "proposed");
        }
        apply(work, proposal, zone);
    }
    return revised;
}

bool isLookingBack(const FleetFile& fleet, Instant asOf) {
    return fleet.latestAssessmentDate() > asOf;
}

Records workAt(const FleetFile& fleet, Instant time, const Record& matching) {
    Records then;
    for (const Record& work : fleet.records(recommendationKind(), matching)) {
        Record earlier{
            {"id", work["id"]}, {"asset", work["asset"]}, {"action", work["action"]}, {"incident", work["incident"]}};
        for (const Record& entry : fleet.records(recommendationHistoryKind(), {{"recommendation", work["id"]}})) {
            if (entry.time("time") > time) {
                continue;
            }
            for (const char* key : {"status", "due_date", "owner", "remark", "reason"}) {
                earlier.set(key, entry[key]);
            }
            if (const QString event = entry.text("event"); event != "edited") {
                earlier.set("cause_gone", event == "cause_gone" ? Value(1.0) : Value());
                earlier.set("proposed_due_date", entry["due_date"]);
            }
            earlier.set("done_on", entry.text("status") == "done" ? work["done_on"] : Value());
        }
        if (earlier.has("status")) {
            then.push_back(earlier);
        }
    }
    return then;
}

Records workAsOf(const FleetFile& fleet, Instant asOf, const Record& matching) {
    return isLookingBack(fleet, asOf) ? workAt(fleet, asOf, matching) : fleet.records(recommendationKind(), matching);
}

bool isOpenWork(const Record& recommendation) {
    return statusOf(recommendation) < Status::Done && !recommendation.flag("cause_gone");
}

Records openWork(Records recommendations) {
    std::erase_if(recommendations, std::not_fn(isOpenWork));
    std::ranges::stable_sort(recommendations, {}, [](const Record& work) {
        return std::tuple(-chosen<int>(priorityChoices(), work.text("priority")),
                          work.time("due_date").value_or(Instant::max()));
    });
    return recommendations;
}

} // namespace remanence
