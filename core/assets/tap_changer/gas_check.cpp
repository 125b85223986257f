#include "core/assets/checks/gas_check.h"

#include "core/assessment/proposals.h"
#include "core/assessment/signs.h"
#include "core/assets/checks/oil_quality.h"
#include "core/assets/tap_changer/tap_changer.h"

namespace remanence {

namespace {

using namespace diagnostics;
using planning::Band;

const Topic gasTopic{"gases", QT_TRANSLATE_NOOP("Text", "Gases"), 60};
const Topic compartmentGasTopic{"tap_changer", QT_TRANSLATE_NOOP("Text", "Tap changer's gases"), 76};
const Topic compartmentOilTopic{"tap_changer_oil", QT_TRANSLATE_NOOP("Text", "Tap changer's oil"), 77};

const Action inspectContacts{.key = "inspect_tap_changer",
                             .label = QT_TRANSLATE_NOOP("Text", "Inspect the tap changer, and renew its contacts"),
                             .price = Price{2.5e4, 1},
                             .effect = 0.9,
                             .lastsYears = 10,
                             .causes = {planning::Cause::Finding},
                             .needsOutage = true,
                             .restores = {&diverter}};
const Action sampleTapChanger{.key = "sample_tap_changer",
                              .label = QT_TRANSLATE_NOOP("Text", "Sample the tap changer's gases"),
                              .price = Price{400},
                              .isTest = true};

const Wording coking{
    "tap_changer_coking",
    QT_TRANSLATE_NOOP("Text",
                      "The tap changer's gases of {date} lie in zone {zone}: its contacts are overheating and coking")};
const Wording abnormal{
    "tap_changer_abnormal",
    QT_TRANSLATE_NOOP(
        "Text", "The tap changer's gases of {date} lie in zone {zone}: abnormal arcing, or the start of overheating")};
const Wording normal{"tap_changer_normal", QT_TRANSLATE_NOOP("Text", "The tap changer's gases were normal on {date}")};

const Sign heating{
    .key = "tap_changer", .label = QT_TRANSLATE_NOOP("Text", "Tap changer's gases"), .reasons = {&coking, &abnormal}};

Evidence evidenceOf(Assessment& asset, const Records& samples, const Topic& topic) {
    const AssetRecords& records = asset.records();
    const auto since = std::max(records.lastRestored(diverter), records.lastRestored(repaired));
    std::optional<GasSample> latest;
    for (const Record& sample : samples) {
        if (const Gases ppm = gasesIn(sample);
            ppm[Gas::Ch4] && ppm[Gas::C2h4] && ppm[Gas::C2h2] && sample.time(key::time) >= since) {
            latest = {*sample.time(key::time), ppm};
        }
    }
    Evidence evidence{&topic};
    if (!latest) {
        return evidence;
    }

    Inputs inputs(asset.given());
    const auto found = tapChangerZoneOf(latest->ppm);
    const QString zone = QString::fromStdString(std::string(found.value_or("N")));
    const Record arguments{{key::date, latest->time}, {"zone", zone}};
    if (zone == "N" || zone == inputs.text(key::normalZone)) {
        evidence.finding = Finding{Band::Good, Basis::Measured, {normal, arguments}, latest->time};
        evidence.isCore =
            asset.type().isTapChanger && records.asOf - latest->time <= Years(inputs.number(key::gasValidYears));
    } else if (zone.startsWith('T')) {
        evidence.finding =
            Finding{Band::Poor, Basis::Measured, {coking, arguments}, latest->time, zone == "T3" ? 0.6 : 0.3};
        evidence.work = {alarmProposal(inspectContacts, evidence.finding->reason, latest->time,
                                       {zone == "T3" ? 3 : 2, latest->time})};
    } else {
        evidence.finding =
            Finding{Band::Fair, Basis::Measured, {abnormal, arguments}, latest->time, zone == "X3" ? 0.6 : 0.3};
        const Days within(inputs.number(zone == "X3" ? key::resampleGassingDays : key::resampleDoubtfulDays));
        evidence.work = {routineProposal(sampleTapChanger, evidence.finding->reason, latest->time, within,
                                         {zone == "X3" ? 1 : 0, latest->time})};
    }
    evidence.inputs = inputs.used();
    return evidence;
}

} // namespace

Evidence checkTapChangerGases(Assessment& asset) {
    return arcsInOil(asset) ? evidenceOf(asset, asset.records().readingsOf(oilKind()), gasTopic)
                            : gasesOf(asset).evidence;
}

Evidence checkTapChangerCompartmentGases(Assessment& asset) {
    return evidenceOf(asset, asset.records().tapChangerOil(), compartmentGasTopic);
}

Evidence checkTapChangerCompartmentOil(Assessment& asset) {
    return oilEvidence(asset, examineOil(asset, asset.records().tapChangerOil(), true), compartmentOilTopic);
}

} // namespace remanence
