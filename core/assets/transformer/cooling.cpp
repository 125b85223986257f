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

constexpr std::array oilConstants{thermal::Constant::TopOilRise, thermal::Constant::OilTimeConstant};

/// The earlier a stretch ends, the less likely it holds the fault. So the first third of the record is fitted, and at
/// most a year; only where that fails, up to three years.
std::optional<RecordSums::EarlyFit> fitSoundOil(const ThermalRun& run, const thermal::Observations& observed) {
    const auto countUntil = [&](Instant time) {
        const auto timeOf = [&run](std::size_t sample) { return run.duty.time[sample]; };
        return static_cast<std::size_t>(std::ranges::upper_bound(observed.samples, time, {}, timeOf) -
                                        observed.samples.begin());
    };
    const Instant start = observed.size() == 0 ? Instant() : run.duty.time[observed.samples.front()];
    const std::size_t ofYear = countUntil(after(start, Years{1}));
    for (const std::size_t count : {std::min(ofYear, observed.size() / 3), countUntil(after(start, Years{3}))}) {
        const auto fitted = thermal::calibrate(run.duty, observed.first(count), *run.unit,
                                               {.longestInterval = run.longestInterval}, false);
        if (!fitted.objection) {
            // With this many observations, no further one changes which are fitted.
            const std::size_t enough = std::max(3 * ofYear, count + 1);
            return RecordSums::EarlyFit{
                {thermal::valueOf(fitted.unit, oilConstants[0]), thermal::valueOf(fitted.unit, oilConstants[1])},
                enough <= observed.size() ? run.duty.time[observed.samples[enough - 1]] : Instant::max()};
        }
    }
    return std::nullopt;
}

/// The unit as it is while its coolers are sound.
std::optional<thermal::Unit> soundUnitOf(const ThermalRun& run, const thermal::Observations& observed,
                                         const Record& given) {
    if (given.has(key::calibratedOn)) {
        return run.unit;
    }
    const auto oil = run.sums.soundOil([&] { return fitSoundOil(run, observed); });
    if (!oil) {
        return std::nullopt;
    }
    thermal::Unit unit = *run.unit;
    thermal::setConstant(unit, oilConstants[0], (*oil)[0]);
    thermal::setConstant(unit, oilConstants[1], (*oil)[1]);
    return unit;
}

} // namespace

bool mayHaveCoolingFault(const AssetRecords& records, const ThermalRun& run, const Record& given) {
    const Series& measuredC = records.measured[Channel::TopOilC];
    // Well beyond the share that stops the watch, since that of the whole record may be lower.
    if (!run.unit || measuredC.empty() || run.assumedAmbientShare() > 0.5) {
        return false;
    }
    const thermal::Observations observed = thermal::observationsOf(run.duty, measuredC, run.longestInterval);
    const auto sound = soundUnitOf(run, observed, given);
    return !sound || thermal::runsHot(run.duty, observed, *sound, {.longestInterval = run.longestInterval});
}

CoolingCheck watchCooling(const AssetRecords& records, const ThermalRun& run, const Record& given) {
    const Series& measuredC = records.measured[Channel::TopOilC];
    if (!run.unit || measuredC.empty()) {
        return {};
    }
    // Summer itself would look like a fault.
    if (run.assumedAmbientShare() > 0.1) {
        return {
            .notes = {
                {"cooling_not_checked",
                 Text::tr("The cooling cannot be checked against the measured top-oil without a measured ambient.")}}};
    }
    const thermal::Observations observed = thermal::observationsOf(run.duty, measuredC, run.longestInterval);
    const auto sound = soundUnitOf(run, observed, given);
    if (!sound) {
        return {.notes = {{"cooling_not_checked",
                           Text::tr("The cooling is not checked, since the measured top-oil cannot be calibrated.")}}};
    }
    CoolingCheck check{run.sums.coolingFault(run.duty, observed, *sound)};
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
                               cooling.fault->since,
                               planning::Cause::Finding,
                               "hot-oil"};
    evidence.work = {alarmProposal(inspectCooling, reason, std::max(cooling.fault->since, inspected),
                                   {static_cast<int>(cooling.fault->excessK / 5), cooling.seenAt})};
    return evidence;
}

} // namespace remanence
