#include "core/assessment/verdict.h"

#include "core/assessment/inputs.h"
#include "core/records/kinds.h"

namespace remanence {
namespace {

using planning::Band;

const Wording nothingMeasured{"nothing_measured",
                              QT_TRANSLATE_NOOP("Text", "Nothing has been measured that tells its condition")};

struct Work {
    const Proposal* proposal;
    const Evidence* source;
};

std::optional<Band> countedBandOf(const Evidence& evidence) {
    return evidence.finding ? countedBand(*evidence.finding) : std::nullopt;
}

/// The worst stands, once something that is no mere assumption has earned the asset a band.
Band bandOf(const std::vector<Evidence>& evidence) {
    bool isEarned = false;
    Band worst = Band::Good;
    for (const Evidence& each : evidence) {
        if (const auto band = countedBandOf(each)) {
            isEarned = isEarned || each.finding->basis != Basis::Assumed;
            worst = std::max(worst, *band);
        }
    }
    return isEarned ? worst : Band::Unknown;
}

auto urgencyOf(const DateRange& due) {
    return std::pair(due.date.value_or(Instant::max()), due.earliest.value_or(Instant::max()));
}

/// Of equally pressing work, that for a measurement which set the band comes first.
std::vector<Work> mostPressingFirst(const std::vector<Evidence>& evidence, Band band) {
    std::vector<Work> work;
    for (const Evidence& each : evidence) {
        for (const Proposal& proposal : each.work) {
            work.push_back({&proposal, &each});
        }
    }
    std::ranges::stable_sort(work, std::greater(), [band](const Work& each) {
        const bool leads = countedBandOf(*each.source) == band && each.source->finding->basis == Basis::Measured;
        return std::pair(each.proposal->priority, leads);
    });
    return work;
}

Reason whyUnknown(const std::vector<Evidence>& evidence) {
    for (const Evidence& each : evidence) {
        if (each.whyUnknown) {
            return *each.whyUnknown;
        }
        if (!each.lacks.empty()) {
            return each.lacks.front().reason();
        }
    }
    return nothingMeasured;
}

/// Work for something found; else work that only looks ahead; else the worst finding.
Reason mainReasonOf(const std::vector<Evidence>& evidence, const std::vector<Work>& work) {
    for (const Work& each : work) {
        if (each.source->finding) {
            return each.proposal->reason;
        }
    }
    if (!work.empty()) {
        return work.front().proposal->reason;
    }
    const auto weight = [](const Evidence& each) {
        return std::pair(countedBandOf(each), each.finding && each.finding->basis != Basis::Assumed);
    };
    return std::ranges::max_element(evidence, {}, weight)->finding->reason;
}

} // namespace

std::optional<Band> countedBand(const Finding& finding) {
    if (finding.band && finding.basis == Basis::Assumed) {
        return std::min(*finding.band, Band::Fair);
    }
    return finding.band;
}

Verdict judge(std::vector<Evidence> evidence, const planning::BandLimits& limits) {
    std::ranges::sort(evidence, {}, [](const Evidence& each) {
        return std::pair(each.topic->rank, std::string_view(each.topic->key));
    });
    Verdict verdict{.band = bandOf(evidence)};
    for (Evidence& each : evidence) {
        verdict.shortages.insert(verdict.shortages.end(), each.lacks.begin(), each.lacks.end());
        // Several estimates of one thing give the greatest, and never their sum.
        verdict.failureWithinYear = std::max(verdict.failureWithinYear, each.failureWithinYear);
        verdict.lifeUsed = std::max(verdict.lifeUsed, each.lifeUsed);
        if (urgencyOf(each.due) < urgencyOf(verdict.due)) {
            verdict.due = each.due;
        }
        appendInputs(verdict.inputs, std::exchange(each.inputs, {}));
    }
    verdict.countedFailure = std::max(verdict.failureWithinYear, planning::leastProbability(verdict.band, limits));

    const std::vector<Work> work = mostPressingFirst(evidence, verdict.band);
    for (const Work& each : work) {
        verdict.proposals.push_back(*each.proposal);
    }
    verdict.mainReason = verdict.band == Band::Unknown ? whyUnknown(evidence) : mainReasonOf(evidence, work);
    verdict.evidence = std::move(evidence);
    return verdict;
}

Record Verdict::toRecord(Instant asOf) const {
    std::optional<Instant> workDue;
    for (const Proposal& proposal : proposals) {
        workDue = std::min(workDue.value_or(Instant::max()), proposal.due.date.value_or(Instant::max()));
    }
    Record row{{key::asset, asset},
               {key::asOf, asOf},
               {key::band, choiceOf(bandChoices(), band).key},
               {key::failureProbability1y, valueOf(failureWithinYear)},
               {key::dueDate, valueOf(due.date)},
               {key::dueEarliest, valueOf(due.earliest)},
               {key::dueLatest, valueOf(due.latest)},
               {key::workDue, valueOf(workDue)},
               {key::reason, mainReason.encode()},
               {key::lifeUsed, valueOf(lifeUsed)},
               {key::shortOfData, shortages.empty() ? 0.0 : 1.0},
               {key::priority,
                proposals.empty() ? Value() : Value(choiceOf(priorityChoices(), proposals.front().priority).key)},
               {key::consequence, valueOf(consequence)},
               {key::risk, countedFailure && consequence ? Value(*countedFailure * *consequence) : Value()}};
    for (const Evidence& each : evidence) {
        row = row.overlaidWith(each.columns);
    }
    return row;
}

} // namespace remanence
