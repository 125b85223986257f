#include "core/work/work_list.h"

#include "core/assessment/proposals.h"
#include "core/base/progress.h"

namespace remanence {
namespace {

using planning::FollowUp;
using planning::Status;

/// Asset and action: what makes two recommendations the same.
using Subject = std::pair<QString, QString>;

const Wording oldAssets{"old_assets",
                        QT_TRANSLATE_NOOP("Text", "Age alone, by illustrative curves, calls for a review of {assets}")};

Proposal groupProposal(const Action& action, const Wording& wording, const QStringList& assets) {
    return {.action = &action,
            .reason = {wording, {{"assets", listedPlainly(assets, 12)}}},
            .priority = planning::Priority::Low,
            .grounds = {asCount(assets.size())}};
}

/// Missing data gives one recommendation for each cause, however many assets share it. So does age alone, where it
/// would add more than a few to the list.
std::map<Subject, Proposal> proposalsOf(const std::vector<Verdict>& verdicts,
                                        const std::map<Subject, std::size_t>& precedents) {
    constexpr qsizetype mostSingleReviews = 5;
    const QString review = reviewCondition.key;
    std::map<Subject, Proposal> proposals;
    std::map<const Remedy*, QStringList> lacking;
    std::multimap<std::optional<double>, QString, std::greater<>> aged;
    for (const Verdict& verdict : verdicts) {
        for (const Proposal& proposal : verdict.proposals) {
            const bool isNew = proposals.emplace(Subject(verdict.asset, proposal.action->key), proposal).second;
            if (isNew && proposal.action == &reviewCondition && verdict.band <= planning::Band::Fair &&
                !precedents.contains({verdict.asset, review})) {
                aged.emplace(verdict.failureWithinYear, verdict.asset);
            }
        }
        for (const Shortage& shortage : verdict.shortages) {
            if (QStringList& assets = lacking[shortage.lack->remedy]; !assets.endsWith(verdict.asset)) {
                assets << verdict.asset;
            }
        }
    }
    for (const auto& [remedy, assets] : lacking) {
        Proposal proposal = groupProposal(remedy->action, remedy->forAssets, assets);
        if (remedy->isPressing) {
            proposal.priority = planning::Priority::High;
        }
        proposals.emplace(Subject({}, remedy->action.key), proposal);
    }
    if (std::ssize(aged) > mostSingleReviews) {
        QStringList assets;
        for (const auto& [probability, asset] : aged) {
            proposals.erase({asset, review});
            assets << asset;
        }
        proposals.emplace(Subject({}, review), groupProposal(reviewCondition, oldAssets, assets));
    }
    return proposals;
}

Status statusOf(const Record& work) {
    return work.has(key::status) ? chosen<Status>(statusChoices(), work.text(key::status)) : Status::Proposed;
}

void apply(Record& work, const Proposal& proposal, const Zone& zone, bool areTermsAccepted) {
    const auto day = [&zone](const std::optional<Instant>& time) {
        return time ? Value(zone.startOfDay(*time)) : Value();
    };
    // A date or a cost stays once the planner has changed it, or has accepted the work on those terms.
    for (const auto& [key, value] :
         Record{{key::dueDate, day(proposal.due.date)}, {key::cost, valueOf(proposal.cost)}}) {
        if (!areTermsAccepted && work[key] == work["proposed_" + key]) {
            work.set(key, value);
            work.set("proposed_" + key, value);
        }
    }
    work.set(key::dueEarliest, day(proposal.due.earliest));
    work.set(key::dueLatest, day(proposal.due.latest));
    work.set(key::reason, proposal.reason.encode());
    work.set(key::priority, choiceOf(priorityChoices(), proposal.priority).key);
    work.set(key::severity, countValue(proposal.grounds.severity));
    work.set(key::causeGone, {});
}

/// The one that a new proposal has to reckon with: an open one, or else the last to be closed.
std::map<Subject, std::size_t> precedents(const Records& stored) {
    const auto standing = [](const Record& work) {
        return std::tuple(statusOf(work) < Status::Done, work.time(key::doneOn).value_or(Instant::max()));
    };
    std::map<Subject, std::size_t> latest;
    for (std::size_t i = 0; i < stored.size(); ++i) {
        std::size_t& index =
            latest.try_emplace({stored[i].text(key::asset), stored[i].text(key::action)}, i).first->second;
        if (standing(stored[i]) >= standing(stored[index])) {
            index = i;
        }
    }
    return latest;
}

planning::Precedent precedentOf(const Record& work, const std::optional<planning::Grounds>& grounds) {
    // One that was imported has no severity, and is taken to answer the evidence as it is now.
    const int severity = static_cast<int>(work.number(key::severity).value_or(grounds ? grounds->severity : 0));
    return {statusOf(work), severity, work.time(key::doneOn)};
}

} // namespace

std::vector<RevisedWork> reviseWork(const Records& stored, const std::vector<Verdict>& verdicts, const Zone& zone,
                                    const QStringList& onWithdrawnTerms) {
    std::vector<RevisedWork> revised;
    for (const Record& work : stored) {
        revised.push_back({work, {}});
    }
    const auto latest = precedents(stored);
    const auto proposals = proposalsOf(verdicts, latest);
    QSet<QString> damaged;
    for (const Verdict& verdict : verdicts) {
        if (std::ranges::any_of(verdict.evidence, &Evidence::isOfDamage)) {
            damaged << verdict.asset;
        }
    }
    for (const auto& [subject, index] : latest) {
        Record& work = revised[index].record;
        // Without a reason it is the planner's own, and no assessment can tell whether its cause has gone.
        if (!proposals.contains(subject) && !damaged.contains(subject.first) && work.has(key::reason) &&
            !work.flag(key::causeGone) && planning::followUp(precedentOf(work, {}), {}) == FollowUp::MarkCauseGone) {
            work.set(key::causeGone, 1.0);
            revised[index].event = "cause_gone";
        }
    }
    for (const auto& [subject, proposal] : proposals) {
        const auto found = latest.find(subject);
        const auto precedent =
            found == latest.end() ? std::nullopt : std::optional(precedentOf(stored[found->second], proposal.grounds));
        const FollowUp next = planning::followUp(precedent, proposal.grounds);
        if (next == FollowUp::Create || !precedent) {
            revised.push_back(
                {{{key::asset, subject.first}, {key::action, subject.second}, {key::status, "proposed"}}, "created"});
            apply(revised.back().record, proposal, zone, false);
            continue;
        }
        auto& [work, event] = revised[found->second];
        if (next == FollowUp::Leave) {
            work.set(key::severity, countValue(precedent->severity));
            continue;
        }
        if (proposal.grounds.severity > precedent->severity) {
            event = "worsened";
        } else if (work.flag(key::causeGone)) {
            event = "cause_returned";
        }
        if (next == FollowUp::Reopen) {
            work.set(key::status, "proposed");
        }
        apply(work, proposal, zone,
              statusOf(work) != Status::Proposed && !onWithdrawnTerms.contains(work.text(key::id)));
    }
    return revised;
}

bool isLookingBack(const FleetFile& fleet, Instant asOf) {
    return fleet.latestAssessmentDate() > asOf;
}

Records workAt(const FleetFile& fleet, Instant time, const Record& matching) {
    Records then;
    for (const Record& work : fleet.records(recommendationKind(), matching)) {
        Record earlier{{key::id, work[key::id]},
                       {key::asset, work[key::asset]},
                       {key::action, work[key::action]},
                       {key::incident, work[key::incident]}};
        for (const Record& entry : fleet.records(recommendationHistoryKind(), {{"recommendation", work[key::id]}})) {
            if (entry.time(key::time) > time) {
                continue;
            }
            for (const QString& key : QStringList{key::status, key::dueDate, "owner", "remark", key::reason}) {
                earlier.set(key, entry[key]);
            }
            if (const QString event = entry.text(key::event); event != "edited") {
                earlier.set(key::causeGone, event == "cause_gone" ? Value(1.0) : Value());
                earlier.set(key::proposedDueDate, entry[key::dueDate]);
            }
            earlier.set(key::doneOn, entry.text(key::status) == "done" ? work[key::doneOn] : Value());
        }
        if (earlier.has(key::status)) {
            then.push_back(earlier);
        }
    }
    return then;
}

Records workAsOf(const FleetFile& fleet, Instant asOf, const Record& matching) {
    return isLookingBack(fleet, asOf) ? workAt(fleet, asOf, matching) : fleet.records(recommendationKind(), matching);
}

bool isOpenWork(const Record& recommendation) {
    return statusOf(recommendation) < Status::Done && !recommendation.flag(key::causeGone);
}

Records openWork(Records recommendations) {
    std::erase_if(recommendations, std::not_fn(isOpenWork));
    std::ranges::stable_sort(recommendations, {}, [](const Record& work) {
        return std::tuple(-findChosen<int>(priorityChoices(), work.text(key::priority)).value_or(0),
                          work.time(key::dueDate).value_or(Instant::max()));
    });
    return recommendations;
}

} // namespace remanence
