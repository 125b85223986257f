#include "core/assets/transformer/cooling.h"

#include "core/assessment/proposals.h"
#include "core/assessment/signs.h"
#include "core/assets/transformer/stages.h"
#include "core/assets/transformer/transformer.h"

namespace remanence {
namespace {

const Topic coolingTopic{"cooling", QT_TRANSLATE_NOOP("Text", "Cooling"), 30};
const Action inspectCooling{.key = "inspect_cooling",
                            .label = QT_TRANSLATE_NOOP("Text", "Inspect the coolers"),
                            .price = Price{6e3},
                            .isTest = true};
const Wording coolingFault{
    "cooling_fault",
    QT_TRANSLATE_NOOP("Text", "Its oil has run {excess} K hotter than its calibrated model since {date}")};
const Sign failedCooling{
    .key = "cooling", .label = QT_TRANSLATE_NOOP("Text", "Cooling fault"), .reasons = {&coolingFault}};

/// How long the oil is watched after an inspection, before the same fault is raised again.
constexpr Days timeToCoolDown{7};

Reason coolingReason(const thermal::CoolingFault& fault) {
    return {coolingFault, {{key::date, fault.since}, {"excess", fault.excessK}}};
}

} // namespace

CoolingCheck watchCooling(const AssetRecords& records, const ThermalRun& run, const Record& given) {
    const Series& measuredC = records.measured[Channel::TopOilC];
    if (!run.unit || measuredC.empty()) {
        return {};
    }
    // Summer itself would look like a fault.
    if (run.assumedAmbientShare > 0.1) {
        return {
            .notes = {
                {"cooling_not_checked",
                 Text::tr("The cooling cannot be checked against the measured top-oil without a measured ambient.")}}};
    }
    const thermal::Observations observed = thermal::observationsOf(run.duty, measuredC, run.longestInterval);
    const thermal::Stepping stepping{.longestInterval = run.longestInterval};
    std::optional<thermal::Unit> sound = given.has(key::calibratedOn) ? run.unit : std::nullopt;
    // The earlier a stretch ends, the less likely it holds the fault; a longer one is taken only if that cannot be
    // fitted.
    for (const std::size_t divisor : {3, 1}) {
        if (!sound) {
            const auto fitted =
                thermal::calibrate(run.duty, observed.first(observed.size() / divisor), *run.unit, stepping, false);
            sound = fitted.objection ? std::nullopt : std::optional(fitted.unit);
        }
    }
    if (!sound) {
        return {.notes = {{"cooling_not_checked",
                           Text::tr("The cooling is not checked, since the measured top-oil cannot be calibrated.")}}};
    }
    CoolingCheck check{thermal::findCoolingFault(run.duty, observed, *sound, stepping)};
    if (check.fault) {
        check.seenAt = run.duty.time[observed.samples.back()];
        check.notes = {
            {"cooling_fault",
             coolingReason(*check.fault).sentence(records.zone()) + ". " +
                 (run.topOilIsMeasured ? Text::tr("Inspect the coolers.")
                                       : Text::tr("Inspect the coolers; the modelled ageing since then is too low."))}};
    }
    return check;
}

Evidence checkCooling(Assessment& asset) {
    Evidence evidence{&coolingTopic};
    const CoolingCheck& cooling = coolingOf(asset);
    const Instant inspected = asset.records().lastDone(inspectCooling);
    if (!cooling.fault || inspected > after(cooling.seenAt, -timeToCoolDown)) {
        return evidence;
    }
    const Reason reason = coolingReason(*cooling.fault);
    evidence.finding = Finding{planning::Band::Poor,
                               Basis::Modelled,
                               reason,
                               cooling.seenAt,
                               planning::severityBeyond(cooling.fault->excessK / 5),
                               cooling.fault->since};
    evidence.work = {alarmProposal(inspectCooling, reason, std::max(cooling.fault->since, inspected),
                                   {static_cast<int>(cooling.fault->excessK / 5), cooling.seenAt})};
    return evidence;
}

} // namespace remanence
