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

/// Joins those of the kept past to the later ones, and notes which are to be kept next.
std::vector<thermal::Exceedance> withThoseOfPast(std::vector<thermal::Exceedance> found, std::size_t place,
                                                 const AssetRecords& records) {
    if (const auto& past = records.past) {
        std::erase_if(found, [&past](const thermal::Exceedance& each) { return each.period.end <= past->until; });
        if (!found.empty() && found.front().period.start <= past->until) {
            throw NeedsWholeRecord();
        }
        found.insert(found.begin(), past->exceedances.at(place).begin(), past->exceedances.at(place).end());
    }
    if (const auto& next = records.nextPast) {
        next->exceedances.at(place).clear();
        std::ranges::copy_if(found, std::back_inserter(next->exceedances.at(place)), [&next](const auto& each) {
            return each.period.end <= next->until && next->until - each.period.end < overloadMemory;
        });
    }
    return found;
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
    for (std::size_t place = 0; const auto& [quantity, values] : quantities) {
        const std::vector<Limit> limits = limitsFor(inputs, quantity, check.bubbleC);
        check.limits.insert(check.limits.end(), limits.begin(), limits.end());
        const auto above = [&](const std::vector<Instant>& time, const std::vector<double>& all) {
            return thermal::findExceedances(time, all, limits.front().value, run.longestInterval);
        };
        addPassed(check.passed, withThoseOfPast(above(run.duty.time, *values), place++, records), limits);
        if (const Series& measured = records.measured[quantity]; quantity != Channel::LoadPu) {
            addPassed(check.passedAsMeasured, above(measured.time, measured.value), limits);
        }
    }
    std::ranges::stable_sort(check.passed, {},
                             [](const PassedLimit& passed) { return passed.exceedance.period.start; });
    const auto beganInPast = [&records](const PassedLimit& passed) {
        return passed.exceedance.period.start <= records.past->until &&
               passed.exceedance.period.end > after(records.asOf, -overloadMemory);
    };
    if (records.past && std::ranges::any_of(check.passedAsMeasured, beganInPast)) {
        throw NeedsWholeRecord();
    }
    check.inputs = inputs.used();
    return check;
}

} // namespace remanence
