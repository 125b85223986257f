#include "core/assessment/proposals.h"
#include "core/assets/common/common.h"
#include "core/diagnosis/events.h"

namespace remanence {

namespace {

const Topic incidentTopic{"incidents", QT_TRANSLATE_NOOP("Text", "Incidents"), 63};
const Wording stillOut{
    "still_out",
    QT_TRANSLATE_NOOP(
        "Text", "Its incident of {date}{cause} has no end time, and nothing has been measured or repaired since")};
const Wording incidentNotJudged{
    "incident_not_judged",
    QT_TRANSLATE_NOOP(
        "Text",
        "Its incident of {date}{cause} does not count towards the band; check what was found, since it may matter")};

Instant lastRecorded(const AssetRecords& records) {
    Instant last = Instant::min();
    for (const Kind* kind : measurementKinds()) {
        if (const Records& readings = records.rowsOf(*kind); !readings.empty()) {
            last = std::max(last, knownFrom(*readings.back().time(key::time), records.zone()));
        }
    }
    for (const Series& series : records.measured.channels) {
        last = series.empty() ? last : std::max(last, series.time.back());
    }
    return std::max(last, records.lastDone(reviewCondition));
}

} // namespace

Evidence checkIncidents(Assessment& asset) {
    const AssetRecords& records = asset.records();
    Evidence evidence{&incidentTopic};
    for (const Record& incident : records.rowsOf(incidentKind())) {
        const Instant time = *incident.time(key::time);
        const bool isElsewhere = incident.text(key::subsystem) == choice::external || incident.has(key::faultCurrentKa);
        const WordRow* words = meaningOfIncident(incident, records);
        const bool isDiagnosed = words != nullptr && (words->lesser > Grade::Good ||
                                                      !(incident.has(key::end) || incident.has(key::durationH)));
        if (isElsewhere || isDiagnosed || records.asOf - time > Years{1} || time < records.lastRestored(repaired)) {
            continue;
        }
        const Record arguments{{key::date, time}, {key::cause, inBrackets(incident.text(key::cause))}};
        if (incident.has(key::end) || incident.has(key::durationH) || lastRecorded(records) > time) {
            evidence.remarks = {{incidentNotJudged, arguments}};
        } else {
            evidence.finding = Finding{planning::Band::Fair, Basis::Measured, {stillOut, arguments}, time};
            evidence.work = {alarmProposal(reviewCondition, evidence.finding->reason, time,
                                           {static_cast<int>(planning::Band::Poor), time})};
        }
    }
    return evidence;
}

} // namespace remanence
