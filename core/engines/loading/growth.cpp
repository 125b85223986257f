#include "core/engines/loading/growth.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace remanence::loading {
namespace {

/// Charging rises and falls as a half wave of this length.
constexpr Hours chargingWindow{6};

double chargingPu(const Scenario& scenario, Instant time) {
    const double fromPeakH = std::remainder((Hours(time.time_since_epoch()) - scenario.chargingPeak).count(), 24);
    return 2 * std::abs(fromPeakH) < chargingWindow.count()
               ? scenario.chargingPu * std::cos(std::numbers::pi * fromPeakH / chargingWindow.count())
               : 0;
}

thermal::Duty grown(thermal::Duty duty, const Scenario& scenario, double scale, double warmingK) {
    for (std::size_t i = 0; i < duty.time.size(); ++i) {
        const double addedPu =
            scenario.chargingPu > 0 && duty.energised[i] != 0 ? chargingPu(scenario, duty.time[i]) : 0;
        const auto grow = [&](std::vector<double>& loadPu) {
            if (!loadPu.empty()) {
                loadPu[i] = std::min(scenario.capPu, scale * (loadPu[i] + addedPu));
            }
        };
        grow(duty.loadPu);
        grow(duty.oilLoadPu);
        std::ranges::for_each(duty.otherLoadsPu, grow);
        duty.ambientC[i] += warmingK;
    }
    return duty;
}

} // namespace

thermal::Duty latestYearOf(const thermal::Duty& duty) {
    const auto first =
        duty.time.empty() ? 0
                          : std::ranges::lower_bound(duty.time, after(duty.time.back(), -Years{1})) - duty.time.begin();
    const auto tail = [first]<typename Column>(const Column& column) {
        return column.empty() ? Column() : Column(column.begin() + first, column.end());
    };
    thermal::Duty year{tail(duty.time),      tail(duty.loadPu),          tail(duty.ambientC),    tail(duty.energised),
                       tail(duty.windMS),    tail(duty.coolingFraction), tail(duty.fansRunning), {},
                       tail(duty.oilLoadPu), tail(duty.tapLossFactor)};
    std::ranges::transform(duty.otherLoadsPu, std::back_inserter(year.otherLoadsPu), tail);
    return year;
}

std::vector<GrownYear> growYears(const thermal::Duty& baseYear, const thermal::Unit& unit, const ageing::AgeingLaw& law,
                                 const thermal::Stepping& stepping, const Scenario& scenario, int years) {
    const int cycle = scenario.growth == 0 ? 1 : scenario.resetYears > 0 ? scenario.resetYears : years;
    std::vector<GrownYear> found;
    for (int year = 0; year < years; ++year) {
        if (year >= cycle && scenario.warmingKDecade == 0) {
            found.push_back(found[static_cast<std::size_t>(year - cycle)]);
            continue;
        }
        const thermal::Duty duty =
            grown(baseYear, scenario, std::pow(1 + scenario.growth, year % cycle), scenario.warmingKDecade * year / 10);
        const std::vector<double> hotSpotC = thermal::temperaturesOf(duty, unit, stepping).hotSpotC;
        const auto rate = ageing::ageThermally(duty.time, hotSpotC, law, stepping.longestInterval).meanRate();
        if (!rate) {
            return {};
        }
        found.push_back({std::ranges::max(duty.loadPu), std::ranges::max(hotSpotC), *rate * hoursPerYear});
    }
    return found;
}

} // namespace remanence::loading
