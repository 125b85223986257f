#include "core/assessment/proposals.h"
#include "core/assessment/signs.h"
#include "core/assets/common/common.h"

#include <QRegularExpression>

namespace remanence {

namespace {

const Topic tripTopic{"trips", QT_TRANSLATE_NOOP("Text", "Trips"), 62};

const Action sampleAfterTrip{.key = "sample_after_trip",
                             .label = QT_TRANSLATE_NOOP("Text", "Sample the gases after the trip"),
                             .price = Price{400},
                             .isTest = true};

const Wording oneTrip{
    "unsampled_trip",
    QT_TRANSLATE_NOOP("Text",
                      "An incident on {date} points to an internal fault, and its gases have not been sampled since")};
const Wording severalTrips{
    "unsampled_trips",
    QT_TRANSLATE_NOOP("Text",
                      "Since its last gas sample, {count} incidents point to an internal fault, the latest on {date}")};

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

const Wording sampledTrip{
    "sampled_trip",
    QT_TRANSLATE_NOOP("Text",
                      "Its incident of {date}{cause} pointed to an internal fault, and it has been tested since")};

const Sign trips{.key = "trips", .label = QT_TRANSLATE_NOOP("Text", "Trips"), .reasons = {&oneTrip, &severalTrips}};

bool pointsInside(const Record& incident) {
    static const QRegularExpression gasRelay("buc?h+olt?z|gas.?relay|gas protection|sudden.?pressure|releu\\S* de "
                                             "gaze|газов\\S* (реле|захист|защит)|بوخ.?ه");
    static const QRegularExpression falseAlarm("no trip|wiring|false|spurious|mal.?operat");
    const QString subsystem = incident.text(key::subsystem);
    const QString words = (subsystem + ' ' + incident.text(key::cause) + ' ' + incident.text(key::remark)).toLower();
    return subsystem == choice::activePart || subsystem == choice::tapChanger ||
           (words.contains(gasRelay) && !words.contains(falseAlarm));
}

/// Hydrogen or the carbon oxides alone do not rule out an arc.
Instant latestSample(Assessment& asset) {
    const AssetRecords& records = asset.records();
    Instant tested = Instant::min();
    const auto take = [&](Key quantity) {
        if (const Readings readings = readingsOf(records, quantity); !readings.empty()) {
            tested = std::max(tested, knownFrom(readings.back().time, records.zone()));
        }
    };
    take(key::c2h2);
    take(key::c2h4);
    if (asset.type().has(component::condenser)) {
        take(key::tanDeltaPct);
    }
    return tested;
}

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

Evidence checkTrips(Assessment& asset) {
    const AssetRecords& records = asset.records();
    const Instant sampled = records.rowsOf(incidentKind()).empty() ? Instant::min() : latestSample(asset);
    std::vector<Instant> times;
    for (const Record& incident : records.rowsOf(incidentKind())) {
        if (incident.time(key::time) > sampled && pointsInside(incident)) {
            times.push_back(*incident.time(key::time));
        }
    }

    Evidence evidence{&tripTopic};
    if (times.empty()) {
        return evidence;
    }
    Inputs inputs(asset.given());
    const Reason reason(times.size() == 1 ? oneTrip : severalTrips,
                        {{"count", countValue(times.size())}, {key::date, times.back()}});
    evidence.finding = Finding{planning::Band::Poor, Basis::Measured, reason, times.back(),
                               planning::severityBeyond(static_cast<double>(times.size()))};
    evidence.work = {routineProposal(sampleAfterTrip, reason, times.back(), Days(inputs.number(key::resampleGraveDays)),
                                     {static_cast<int>(times.size()), times.back()})};
    evidence.work.front().priority = planning::Priority::Urgent;
    evidence.inputs = inputs.used();
    return evidence;
}

Evidence checkIncidents(Assessment& asset) {
    const AssetRecords& records = asset.records();
    const bool tripsAreJudged = std::ranges::count(asset.type().checks, &checkTrips) > 0;
    Evidence evidence{&incidentTopic};
    for (const Record& incident : records.rowsOf(incidentKind())) {
        const Instant time = *incident.time(key::time);
        const bool isElsewhere = incident.text(key::subsystem) == choice::external || incident.has(key::faultCurrentKa);
        if (isElsewhere || records.asOf - time > Years{1} || time < records.lastRestored(repaired)) {
            continue;
        }
        const Record arguments{{key::date, time}, {key::cause, inBrackets(incident.text(key::cause))}};
        if (tripsAreJudged && pointsInside(incident)) {
            if (time <= latestSample(asset)) {
                evidence.remarks = {{sampledTrip, arguments}};
            }
        } else if (incident.has(key::end) || incident.has(key::durationH) || lastRecorded(records) > time) {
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
