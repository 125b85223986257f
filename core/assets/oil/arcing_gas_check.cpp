#include "core/assessment/proposals.h"
#include "core/assessment/signs.h"
#include "core/assets/oil/gas_check.h"
#include "core/assets/oil/oil_quality.h"
#include "core/engines/diagnostics/tap_changer_ratios.h"

namespace remanence {

namespace {

using namespace diagnostics;
using planning::Band;

const Topic gasTopic{"gases", QT_TRANSLATE_NOOP("Text", "Gases"), 60, oilKind, {key::c2h4}};
const Topic compartmentGasTopic{
    "tap_changer", QT_TRANSLATE_NOOP("Text", "Tap changer's gases"), 76, nullptr, {key::c2h4}, Compartment::TapChanger};
const Topic compartmentOilTopic{"tap_changer_oil",
                                QT_TRANSLATE_NOOP("Text", "Tap changer's oil"),
                                77,
                                nullptr,
                                {key::breakdownKv, key::waterPpm},
                                Compartment::TapChanger};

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
const Wording drifted{
    "tap_changer_drifted",
    QT_TRANSLATE_NOOP("Text", "The tap changer's gases have moved from normal to zone {zone}, with more ethylene than "
                              "acetylene in two samples up to {date}: its contacts are coking")};
const Wording normal{"tap_changer_normal", QT_TRANSLATE_NOOP("Text", "The tap changer's gases were normal on {date}")};

const Wording moved{"tap_changer_moved",
                    QT_TRANSLATE_NOOP("Text", "The tap changer's gases of {date} lie in its normal zone, but their "
                                              "ethylene has grown {rise_times} times against their acetylene")};
const Wording unmoved{"tap_changer_unmoved",
                      QT_TRANSLATE_NOOP("Text", "The tap changer's gases have lain in zone {zone} for years without a "
                                                "rise; if that is normal for its model, enter it as its normal zone")};

const Sign heating{.key = "tap_changer",
                   .label = QT_TRANSLATE_NOOP("Text", "Tap changer's gases"),
                   .reasons = {&coking, &drifted, &abnormal, &moved}};

Evidence evidenceOf(Assessment& asset, const Records& samples, const Topic& topic) {
    const AssetRecords& records = asset.records();
    const auto since = std::max(records.lastRestored(diverter), records.lastRestored(repaired));
    std::optional<GasSample> first;
    std::optional<GasSample> latest;
    int heatingSamplesRunning = 0;
    for (const Record& sample : samples) {
        if (const Gases ppm = gasesIn(sample);
            ppm[Gas::Ch4] && ppm[Gas::C2h4] && ppm[Gas::C2h2] && sample.time(key::time) >= since) {
            latest = {*sample.time(key::time), ppm};
            const bool isHeating = tapChangerZoneOf(ppm).value_or("N") != "N" && ppm[Gas::C2h4] > ppm[Gas::C2h2];
            heatingSamplesRunning = isHeating ? heatingSamplesRunning + 1 : 0;
            if (!first && tapChangerZoneOf(ppm)) {
                first = latest;
            }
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
    const QString normalZone = inputs.text(key::normalZone);
    // Traces have a zone too, but coked contacts give off far more.
    constexpr double leastCokingEthylenePpm = 100;
    const bool isSubstantial = latest->ppm[Gas::C2h4] >= leastCokingEthylenePpm;
    const auto now = ethyleneOverAcetylene(latest->ppm);
    const auto atFirst = first ? ethyleneOverAcetylene(first->ppm) : std::nullopt;
    const double riseTimes = now && atFirst > 0 ? *now / *atFirst : 1;
    const auto resample = [&](const Reason& reason, bool isPressing) {
        evidence.finding = Finding{Band::Fair, Basis::Measured, reason, latest->time, isPressing ? 0.6 : 0.3};
        const Days within(inputs.number(isPressing ? key::resampleGassingDays : key::resampleDoubtfulDays));
        evidence.work = {
            routineProposal(sampleTapChanger, reason, latest->time, within, {isPressing ? 1 : 0, latest->time})};
    };
    // Where heat is normal, a move says more than the position.
    if (zone != "N" && zone == normalZone && riseTimes >= 2) {
        resample({moved, arguments.overlaidWith({{"rise_times", riseTimes}})}, true);
    } else if (zone == "N" || zone == normalZone) {
        evidence.finding = Finding{Band::Good, Basis::Measured, {normal, arguments}, latest->time};
        evidence.isCore = asset.type().has(component::tapChanger) &&
                          records.asOf - latest->time <= Years(inputs.number(key::gasValidYears));
    } else if (zone.startsWith('T') && normalZone != "T3" && isSubstantial) {
        evidence.finding =
            Finding{Band::Poor, Basis::Measured, {coking, arguments}, latest->time, zone == "T3" ? 0.6 : 0.3};
        evidence.work = {alarmProposal(inspectContacts, evidence.finding->reason, latest->time,
                                       {zone == "T3" ? 3 : 2, latest->time})};
    } else if (isSubstantial && heatingSamplesRunning >= 2 && tapChangerZoneOf(first->ppm) == "N" &&
               !normalZone.startsWith('T')) {
        evidence.finding = Finding{Band::Poor, Basis::Measured, {drifted, arguments}, latest->time, 0.1};
        evidence.work = {alarmProposal(inspectContacts, evidence.finding->reason, latest->time, {2, latest->time})};
    } else {
        resample({abnormal, arguments}, zone == "X3");
    }
    if (evidence.finding->band > Band::Good && asset.type().has(component::tapChanger) && zone != "D1" &&
        zone != "X1" && tapChangerZoneOf(first->ppm) == found && latest->time - first->time > Years{2} &&
        riseTimes < 1.3) {
        evidence.remarks = {{unmoved, arguments}};
    }
    evidence.inputs = inputs.used();
    return evidence;
}

} // namespace

Evidence checkTapChangerGases(Assessment& asset) {
    return arcsInOil(asset) ? evidenceOf(asset, oilSamplesOf(asset.records()), gasTopic) : gasesOf(asset).evidence;
}

Evidence checkTapChangerCompartmentGases(Assessment& asset) {
    return evidenceOf(asset, oilSamplesOf(asset.records(), Compartment::TapChanger), compartmentGasTopic);
}

Evidence checkTapChangerCompartmentOil(Assessment& asset) {
    return oilEvidence(asset, examineOil(asset, Compartment::TapChanger), compartmentOilTopic);
}

} // namespace remanence
