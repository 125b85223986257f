#include "core/assessment/severity.h"
#include "core/assets/common/common.h"

namespace remanence {

namespace {

const Topic partsTopic{"parts", QT_TRANSLATE_NOOP("Text", "Its parts"), 75};

} // namespace

const Wording partAtFault{"part_at_fault", QT_TRANSLATE_NOOP("Text", "Its part {part} is {band}: {part_reason}")};

Evidence checkParts(Assessment& asset) {
    Evidence evidence{.topic = &partsTopic, .isOfPart = true};
    double worst = 0;
    for (const AssetRecords& records : asset.records().parts) {
        Assessment part(records);
        const Verdict& verdict = part.verdict();
        if (verdict.band < planning::Band::Poor || verdict.failureWithinYear <= worst) {
            continue;
        }
        worst = *verdict.failureWithinYear;
        evidence.finding = Finding{.band = verdict.band,
                                   .basis = Basis::Measured,
                                   .reason = {partAtFault,
                                              {{"part", records.id()},
                                               {key::band, choiceOf(bandChoices(), verdict.band).key},
                                               {"part_reason", verdict.mainReason.encode()}}},
                                   .date = verdict.mainReason.arguments.time(key::date),
                                   .severity = severityOfChance(verdict.band, worst, verdict.limits)};
        if (const auto& own = verdict.evidence[*verdict.deciding].finding->diagnosis) {
            evidence.finding->diagnosis = own;
            evidence.finding->diagnosis->place = records.id();
            evidence.finding->diagnosis->restriction = verdict.restriction;
        }
    }
    return evidence;
}

} // namespace remanence
