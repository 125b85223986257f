#include "core/assets/winding/through_faults.h"

#include "core/assessment/proposals.h"
#include "core/diagnosis/observations.h"
#include "core/engines/diagnostics/through_fault.h"

#include <numbers>

namespace remanence {

namespace {

const Action testAfterFault{.key = "test_after_fault",
                            .label = QT_TRANSLATE_NOOP("Text", "Test the gases, the impedance and a sweep"),
                            .price = Price{4e3},
                            .needsOutage = true,
                            .isTest = true};

const Wording outlasted{
    "fault_outlasted",
    QT_TRANSLATE_NOOP("Text",
                      "On {date} it fed {current_times} kA for {lasted_times} s, where {allowed_times} s are allowed")};

/// Only the impedance or a sweep shows whether a winding has moved.
Instant lastWindingTest(const AssetRecords& records) {
    Instant last = std::max(records.lastDone(testAfterFault), records.lastRestored(baseline).value_or(Instant::min()));
    if (const Readings impedances = readingsOf(records, key::impedancePct); !impedances.empty()) {
        last = std::max(last, knownFrom(impedances.back().time, records.zone()));
    }
    if (const Records& sweeps = records.rowsOf(sweepKind()); !sweeps.empty()) {
        last = std::max(last, knownFrom(*sweeps.back().time(key::time), records.zone()));
    }
    return last;
}

} // namespace

Records faultIncidentsOf(const AssetRecords& records) {
    Records faults = records.rowsOf(incidentKind());
    std::erase_if(faults, [](const Record& incident) { return incident.number(key::faultCurrentKa) <= 0; });
    return faults;
}

std::optional<std::vector<ThroughFault>> throughFaultsOf(const AssetRecords& records, Inputs& inputs,
                                                         double sourceImpedancePercent) {
    const auto selfCooledMva = inputs.optionalNumber(inputs.isGiven(key::onanMva) ? key::onanMva : key::ratedMva);
    const auto secondaryKv = inputs.optionalNumber(key::secondaryKv);
    const auto impedancePercent = inputs.optionalNumber(key::impedancePct);
    if (!selfCooledMva || !secondaryKv || !impedancePercent) {
        return std::nullopt;
    }
    const diagnostics::ThroughFaultLimits limits{*selfCooledMva, (*impedancePercent + sourceImpedancePercent) / 100};
    std::vector<ThroughFault> faults;
    for (const Record& incident : faultIncidentsOf(records)) {
        const double currentPu =
            *incident.number(key::faultCurrentKa) * std::numbers::sqrt3 * *secondaryKv / *selfCooledMva;
        const auto clearingMs = incident.number(key::clearingMs);
        faults.push_back({.incident = incident,
                          .currentPu = currentPu,
                          .clearingS = clearingMs ? std::optional(*clearingMs / 1000) : std::nullopt,
                          .isHeavy = limits.isHeavy(currentPu),
                          .isImpossible = currentPu > 1.1 * limits.greatestCurrentPu()});
    }
    const int heavyCount = asCount(std::ranges::count_if(faults, &ThroughFault::isHeavy));
    for (ThroughFault& fault : faults) {
        fault.allowedS = limits.allowedSeconds(fault.currentPu, heavyCount);
    }
    return faults;
}

void observeThroughFaults(Assessment& asset, Observations& seen) {
    Inputs inputs(asset.given());
    for (const ThroughFault& fault : throughFaultsOf(asset.records(), inputs).value_or(std::vector<ThroughFault>())) {
        const Instant time = *fault.incident.time(key::time);
        if (fault.allowedS && fault.clearingS > fault.allowedS) {
            const Reason reason(outlasted, {{key::date, time},
                                            {"current_times", fault.incident[key::faultCurrentKa]},
                                            {"lasted_times", *fault.clearingS},
                                            {"allowed_times", *fault.allowedS}});
            // Once it has been tested, the fault can only explain what those tests have found.
            seen.symptoms.push_back({.sign = "through-fault",
                                     .method = &methodNamed("history"),
                                     .grade = Grade::Fair,
                                     .reason = reason,
                                     .date = time,
                                     .timesLimit = *fault.clearingS / *fault.allowedS,
                                     .onlyAgrees = time <= lastWindingTest(asset.records())});
        }
    }
}

} // namespace remanence
