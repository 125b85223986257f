#include "core/assets/transformer/limits.h"

#include "core/assets/transformer/life.h"
#include "core/records/display.h"

namespace remanence {
namespace {

std::vector<Limit> limitsFor(Inputs& inputs, Channel quantity, double bubbleC) {
    const QString column = limitColumn(inputs, quantity);
    const QString standard = limitStandard(inputs, quantity);
    std::vector<Limit> limits;
    for (const LoadingRegime& regime : loadingRegimes(standard)) {
        const bool alarm = regime.key == choice::shortEmergency ||
                           (regime.key == choice::longEmergency && quantity != Channel::LoadPu);
        limits.push_back({quantity, regime.label, inputs.number(regime.setting(column)), alarm});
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

QString limitStandard(Inputs& inputs, Channel quantity) {
    // IEEE C57.91 has no table of currents.
    return quantity == Channel::LoadPu ? QString(choice::iec) : inputs.text(key::limits);
}

QString limitColumn(Inputs& inputs, Channel quantity) {
    const auto ratedMva = inputs.optionalNumber(key::ratedMva);
    // A unit of unknown size gets the strictest limits.
    const auto size = ratedMva ? thermal::sizeClass(*ratedMva) : thermal::SizeClass::Large;
    if (quantity != Channel::LoadPu) {
        return channelField(quantity).key;
    }
    return std::array{key::smallPu, key::mediumPu, key::largePu}.at(static_cast<std::size_t>(size));
}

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
