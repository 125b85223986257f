#include "core/assessment/cooling.h"

namespace remanence {

Reason coolingReason(const thermal::CoolingFault& fault) {
    return {"cooling_fault", {{"date", fault.since}, {"excess", fault.excessK}}};
}

CoolingCheck checkCooling(const AssetRecords& records, const ThermalRun& run, const Record& given) {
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
    std::optional<thermal::Unit> sound = given.has("calibrated_on") ? run.unit : std::nullopt;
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

} // namespace remanence
