#include "core/assets/transformer/limits.h"

#include "core/assessment/loading_limits.h"
#include "core/assets/transformer/life.h"
#include "core/records/display.h"

namespace remanence {
namespace {

std::vector<Limit> limitsFor(Inputs& inputs, Channel quantity, double bubbleC) {
    std::vector<Limit> limits;
    for (const LoadingRegime& regime : regimesLimiting(quantity, inputs)) {
        const Threshold limit = loadingLimitOf(quantity, regime.key, inputs);
        limits.push_back({quantity, regime.label, limit.leadingLevel(), std::isfinite(limit.alarm)});
    }
    if (quantity == Channel::HotSpotC) {
        limits.push_back({quantity, Text::tr("gas bubbles"), bubbleC, true});
    }
    std::ranges::stable_sort(limits, {}, &Limit::value);
    return limits;
}

void addPassed(std::vector<PassedLimit>& all, const std::vector<thermal::Exceedance>& exceedances,
               const std::vector<Limit>& limits) {
    for (const auto& exceedance : exceedances) {
        PassedLimit passed{exceedance, limits.front(), limits.front(), false};
        for (const Limit& limit : limits) {
            if (exceedance.peak > limit.value) {
                passed.highest = limit;
                passed.alarm = passed.alarm || limit.alarm;
            }
        }
        all.push_back(passed);
    }
}

} // namespace

LimitCheck compareWithLimits(const AssetRecords& records, const ThermalRun& run, const Record& given) {
    Inputs inputs(given);
    LimitCheck check;
    if (const auto moisturePercent = latestPaperMoisture(records)) {
        check.bubbleC = thermal::bubbleTemperatureC(*moisturePercent, inputs.number(key::oilPressureTorr),
                                                    inputs.number(key::gasContentPct));
        check.notes = {{"bubble_temperature_unverified",
                        fill(Text::tr("With %1 of moisture in the paper, bubbles form above %2 by Oommen's formula. "
                                      "That is unverified: sources disagree on its term for gas."),
                             showQuantity(*moisturePercent, "%"), showQuantity(check.bubbleC, "°C", 1))}};
    } else {
        check.bubbleC = inputs.number(key::bubbleC);
    }
    std::vector<double> highestLoadPu = run.duty.otherLoadsPu.empty() ? std::vector<double>() : run.duty.loadPu;
    for (const auto& otherPu : run.duty.otherLoadsPu) {
        std::ranges::transform(highestLoadPu, otherPu, highestLoadPu.begin(), std::ranges::max);
    }
    const std::map<Channel, const std::vector<double>*> quantities{
        {Channel::HotSpotC, &run.temperatures.hotSpotC},
        {Channel::TopOilC, &run.temperatures.topOilC},
        {Channel::LoadPu, highestLoadPu.empty() ? &run.duty.loadPu : &highestLoadPu}};
    for (const auto& [quantity, values] : quantities) {
        if (values->empty() && records.measured[quantity].empty()) {
            continue;
        }
        const std::vector<Limit> limits = limitsFor(inputs, quantity, check.bubbleC);
        check.limits.insert(check.limits.end(), limits.begin(), limits.end());
        const double lowest = limits.front().value;
        addPassed(check.passed, run.sums.exceedances(quantity, run.duty.time, *values, lowest), limits);
        if (quantity != Channel::LoadPu) {
            addPassed(check.passedAsMeasured,
                      run.sums.measuredExceedances(quantity, records.measured[quantity], lowest), limits);
        }
    }
    std::ranges::stable_sort(check.passed, {},
                             [](const PassedLimit& passed) { return passed.exceedance.period.start; });
    check.inputs = inputs.used();
    return check;
}

} // namespace remanence
