#include "core/assets/transformer/cooling.h"

#include "core/assessment/proposals.h"
#include "core/assessment/signs.h"
#include "core/assets/register/duty_rules.h"
#include "core/assets/transformer/long_record.h"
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

/// With more of it assumed, summer itself would look like a fault.
constexpr double mostAssumedAmbient = 0.1;
constexpr Years longestFit{3};

/// The oil's constants, fitted to so many of the first observations.
using FitOfFirst = std::function<thermal::Calibration(std::size_t count)>;

std::size_t countOfFirst(const std::vector<Instant>& times, Years years) {
    return times.empty()
               ? 0
               : static_cast<std::size_t>(std::ranges::upper_bound(times, after(times.front(), years)) - times.begin());
}

/// The earlier a stretch ends, the less likely it holds the fault. So the first third of the record is fitted, and at
/// most a year; only where that fails, up to three years.
std::optional<RecordSums::EarlyFit> fitSoundOil(const std::vector<Instant>& observed, const FitOfFirst& fit) {
    const std::size_t ofYear = countOfFirst(observed, Years{1});
    for (const std::size_t count : {std::min(ofYear, observed.size() / 3), countOfFirst(observed, longestFit)}) {
        if (const thermal::Calibration fitted = fit(count); !fitted.objection) {
            // With this many observations, no further one changes which are fitted.
            const std::size_t enough = std::max(3 * ofYear, count + 1);
            return RecordSums::EarlyFit{
                {thermal::valueOf(fitted.unit, oilConstants[0]), thermal::valueOf(fitted.unit, oilConstants[1])},
                enough <= observed.size() ? observed[enough - 1] : Instant::max()};
        }
    }
    return std::nullopt;
}

/// The unit as it is while its coolers are sound.
std::optional<thermal::Unit> soundUnitOf(const ThermalRun& run, const Record& given,
                                         const std::function<std::optional<RecordSums::EarlyFit>()>& fitToStart) {
    if (given.has(key::calibratedOn)) {
        return run.unit;
    }
    const auto oil = run.sums.soundOil(fitToStart);
    if (!oil) {
        return std::nullopt;
    }
    thermal::Unit unit = *run.unit;
    thermal::setConstant(unit, oilConstants[0], (*oil)[0]);
    thermal::setConstant(unit, oilConstants[1], (*oil)[1]);
    return unit;
}

std::optional<thermal::Unit> soundUnitOf(const ThermalRun& run, const thermal::Observations& observed,
                                         const Record& given) {
    return soundUnitOf(run, given, [&] {
        std::vector<Instant> times;
        times.reserve(observed.size());
        for (const std::size_t sample : observed.samples) {
            times.push_back(run.duty.time[sample]);
        }
        return fitSoundOil(times, [&](std::size_t count) {
            return thermal::calibrate(run.duty, observed.first(count), *run.unit,
                                      {.longestInterval = run.longestInterval}, false);
        });
    });
}

/// One period of a long record. Its duty begins earlier.
struct ObservedPart {
    thermal::DerivedDuty derived;
    thermal::Observations observed;

    ObservedPart(const LongRecord& record, Period period, const Record& given) {
        const AssetRecords records = record.read(period);
        Inputs inputs(given, thermalRunSettings());
        const thermal::DutyRules rules = dutyRules(inputs, records.measured);
        derived = thermal::deriveDuty(records.measured, *records.siteWeather, rules);
        const thermal::Observations all =
            thermal::observationsOf(derived.duty, records.measured[Channel::TopOilC], rules.longestInterval);
        for (std::size_t i = 0; i < all.size(); ++i) {
            if (period.contains(derived.duty.time[all.samples[i]])) {
                observed.samples.push_back(all.samples[i]);
                observed.topOilC.push_back(all.topOilC[i]);
            }
        }
    }
};

std::optional<RecordSums::EarlyFit> fitSoundOil(const LongRecord& record, const ThermalRun& excerpt,
                                                const Record& given) {
    std::vector<Instant> times;
    for (const Period& period : record.parts()) {
        const ObservedPart part(record, period, given);
        for (const std::size_t sample : part.observed.samples) {
            times.push_back(part.derived.duty.time[sample]);
        }
        if (times.size() > std::max(3 * countOfFirst(times, Years{1}), countOfFirst(times, longestFit))) {
            break;
        }
    }
    return fitSoundOil(times, [&](std::size_t count) {
        if (count == 0) {
            return thermal::Calibration{.objection = thermal::Objection::TooLittleData};
        }
        const ObservedPart first(record, {times.front(), times[count - 1]}, given);
        return thermal::calibrate(first.derived.duty, first.observed, *excerpt.unit,
                                  {.longestInterval = excerpt.longestInterval}, false);
    });
}

CoolingCheck checkWith(const thermal::CoolingFault& fault, Instant seenAt, const ThermalRun& run, const Zone& zone) {
    const QString advice = run.topOilIsMeasured
                               ? Text::tr("Inspect the coolers.")
                               : Text::tr("Inspect the coolers; the modelled ageing since then is too low.");
    return {fault, seenAt, {{"cooling_fault", coolingReason(fault).sentence(zone) + ". " + advice}}};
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
    if (run.assumedAmbientShare() > mostAssumedAmbient) {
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
    const auto fault = run.sums.coolingFault(run.duty, observed, *sound);
    return fault ? checkWith(*fault, run.duty.time[observed.samples.back()], run, records.zone()) : CoolingCheck();
}

CoolingCheck watchCooling(const LongRecord& record, const ThermalRun& excerpt, const Record& given) {
    const auto sound = soundUnitOf(excerpt, given, [&] { return fitSoundOil(record, excerpt, given); });
    if (!sound) {
        return {};
    }
    Series excessK;
    double samples = 0;
    double withAssumedAmbient = 0;
    for (const Period& period : record.parts()) {
        const ObservedPart part(record, period, given);
        const Series own = thermal::excessOverModelK(part.derived.duty, part.observed, *sound,
                                                     {.longestInterval = excerpt.longestInterval});
        excessK.time.insert(excessK.time.end(), own.time.begin(), own.time.end());
        excessK.value.insert(excessK.value.end(), own.value.begin(), own.value.end());
        const auto count = static_cast<double>(part.derived.duty.time.size());
        samples += count;
        withAssumedAmbient += count * part.derived.shortfalls.assumedAmbientShare;
    }
    const auto fault = thermal::findCoolingFault(excessK);
    if (!fault || withAssumedAmbient > mostAssumedAmbient * samples) {
        return {};
    }
    return checkWith(*fault, excessK.time.back(), excerpt, record.zone());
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
