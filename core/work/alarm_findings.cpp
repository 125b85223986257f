#include "core/work/alarm_findings.h"

#include "core/assessment/proposals.h"
#include "core/records/alarm_fields.h"

namespace remanence {
namespace {

using planning::Band;

Band bandOf(const Evidence& evidence) {
    return evidence.finding ? countedBand(*evidence.finding).value_or(Band::Good) : Band::Good;
}

bool speaksForItself(const Evidence& evidence) {
    const bool onlySupports = !evidence.finding->diagnosis && !evidence.finding->sign.isEmpty();
    return !onlySupports && !evidence.isOfPart && !evidence.isOfDamage;
}

bool isStatistical(const Evidence& evidence) {
    return evidence.topic == &ageTopic || evidence.finding->basis < Basis::Modelled;
}

bool repeatsAnother(const Evidence& evidence, const Verdict& verdict) {
    return isStatistical(evidence) && std::ranges::any_of(verdict.evidence, [&evidence](const Evidence& other) {
               return bandOf(other) >= bandOf(evidence) && !isStatistical(other);
           });
}

Record entryOf(const Evidence& evidence, const QString& asset) {
    const Finding& finding = *evidence.finding;
    Record entry{{key::asset, asset},
                 {key::mode, QString(evidence.topic->key)},
                 {key::band, choiceOf(bandChoices(), bandOf(evidence)).key},
                 {key::restriction, choiceOf(restrictionChoices(), Restriction::None).key},
                 {key::severity, finding.severity},
                 {key::isModelledFinding, finding.basis == Basis::Measured ? 0.0 : 1.0},
                 {key::topic, QString(evidence.topic->key)},
                 {key::topicLabel, QString(evidence.topic->label)},
                 {key::date, valueOf(finding.date)},
                 {key::reason, finding.reason.encode()}};
    if (const auto& diagnosis = finding.diagnosis) {
        entry.set(key::mode, diagnosis->mode->key);
        entry.set(key::component, diagnosis->mode->component);
        entry.set(key::place, diagnosis->place);
        entry.set(key::restriction, choiceOf(restrictionChoices(), diagnosis->restriction).key);
        entry.set(key::isConfirmedFinding, diagnosis->isConfirmed ? 1.0 : 0.0);
    }
    if (!evidence.work.empty()) {
        const Proposal& step = *std::ranges::max_element(evidence.work, {}, &Proposal::priority);
        entry.set(key::action, QString(step.action->key));
        entry.set(key::priority, choiceOf(priorityChoices(), step.priority).key);
        entry.set(key::dueDate, valueOf(step.due.date));
    }
    return entry;
}

} // namespace

AlarmFindings alarmFindingsOf(const Verdict& verdict) {
    std::vector<const Evidence*> found;
    for (const Evidence& evidence : verdict.evidence) {
        if (bandOf(evidence) >= Band::Fair && speaksForItself(evidence)) {
            found.push_back(&evidence);
        }
    }
    std::ranges::stable_sort(found, std::greater(),
                             [](const Evidence* each) { return std::pair(bandOf(*each), each->finding->severity); });
    AlarmFindings findings;
    for (const Evidence* evidence : found) {
        if (verdict.isOverruled(*evidence)) {
            findings.overruled.push_back(entryOf(*evidence, verdict.asset));
        } else if (repeatsAnother(*evidence, verdict)) {
            findings.repeating.push_back(entryOf(*evidence, verdict.asset));
        } else if (verdict.band != Band::Unknown) {
            findings.standing.push_back(entryOf(*evidence, verdict.asset));
        }
    }
    return findings;
}

Record unknownConditionOf(const Verdict& verdict) {
    const QString unknown = choiceOf(bandChoices(), Band::Unknown).key;
    return {{key::asset, verdict.asset},
            {key::mode, unknown},
            {key::band, unknown},
            {key::date, verdict.mainReason.arguments[key::date]},
            {key::reason, verdict.mainReason.encode()}};
}

} // namespace remanence
