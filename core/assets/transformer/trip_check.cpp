#include "core/assessment/proposals.h"
#include "core/assessment/signs.h"
#include "core/assets/transformer/stages.h"
#include "core/assets/transformer/transformer.h"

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

const Sign trips{.key = "trips", .label = QT_TRANSLATE_NOOP("Text", "Trips"), .reasons = {&oneTrip, &severalTrips}};

bool pointsInside(const Record& incident) {
    static const QRegularExpression gasRelay("buc?h+olt?z|gas.?relay|gas protection|sudden.?pressure|releu\\S* de "
                                             "gaze|газов\\S* (реле|захист|защит)|بوخ.?ه");
    const QString subsystem = incident.text(key::subsystem);
    return subsystem == choice::activePart || subsystem == choice::tapChanger ||
           (subsystem + ' ' + incident.text(key::cause) + ' ' + incident.text(key::remark))
               .toLower()
               .contains(gasRelay);
}

} // namespace

Evidence checkTrips(Assessment& asset) {
    const AssetRecords& records = asset.records();
    Instant sampled = Instant::min();
    for (const GasCheck::Sample& sample : gasesOf(asset).samples) {
        // Hydrogen or the carbon oxides alone do not rule out an arc.
        if (sample.history && (sample.gases.ppm[diagnostics::Gas::C2h2] || sample.gases.ppm[diagnostics::Gas::C2h4])) {
            sampled = knownFrom(sample.gases.time, records.zone());
        }
    }
    std::vector<Instant> times;
    for (const Record& incident : records.readingsOf(incidentKind())) {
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

} // namespace remanence
