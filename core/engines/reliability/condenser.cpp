#include "core/engines/reliability/condenser.h"

#include "core/engines/numerics/least_squares.h"

#include <algorithm>
#include <cmath>

namespace remanence::reliability {
namespace {

constexpr double leastTemperatureSpanK = 10;
constexpr Years trendWindow{3};
/// Readings this close show temperature and not ageing.
constexpr Days sameSeason{30};

/// With time as a second term, so that a real rise between a cold day and a warm one does not pass for temperature.
std::optional<double> fittedAlpha(std::span<const TanDeltaReading> readings) {
    std::vector<std::vector<double>> columns(2);
    std::vector<double> logarithms;
    for (const TanDeltaReading& reading : readings) {
        if (reading.temperatureC && reading.percent > 0) {
            columns[0].push_back(*reading.temperatureC);
            columns[1].push_back(Years(reading.time - readings.front().time).count());
            logarithms.push_back(std::log(reading.percent));
        }
    }
    if (logarithms.empty() || std::ranges::max(columns[0]) - std::ranges::min(columns[0]) < leastTemperatureSpanK) {
        return std::nullopt;
    }
    if (Years(columns[1].back() - columns[1].front()) <= sameSeason) {
        columns.pop_back();
    }
    const auto fit = numerics::linearFit(columns, logarithms);
    // No oil-paper insulation has a coefficient outside this; such a fit has taken ageing for temperature.
    return fit && fit->estimates[1] > -0.02 && fit->estimates[1] < 0.08 ? std::optional(fit->estimates[1])
                                                                        : std::nullopt;
}

double yearlyTrend(const Series& percent) {
    const Series recent = within(percent, {after(percent.time.back(), -trendWindow - Days{1}), percent.time.back()});
    std::vector<double> years(recent.size());
    std::ranges::transform(recent.time, years.begin(),
                           [&recent](Instant time) { return Years(time - recent.time.front()).count(); });
    const auto fit = years.back() >= 1 ? numerics::linearFit({years}, recent.value) : std::nullopt;
    return fit ? fit->estimates[1] : 0;
}

} // namespace

Series mediansByDate(const Series& series) {
    const auto dayOf = [](Instant time) { return std::chrono::floor<std::chrono::days>(time); };
    Series medians;
    std::vector<double> ofDay;
    for (std::size_t i = 0; i < series.size(); ++i) {
        ofDay.push_back(series.value[i]);
        if (i + 1 == series.size() || dayOf(series.time[i + 1]) != dayOf(series.time[i])) {
            std::ranges::sort(ofDay);
            medians.add(series.time[i], (ofDay[ofDay.size() / 2] + ofDay[(ofDay.size() - 1) / 2]) / 2);
            ofDay.clear();
        }
    }
    return medians;
}

CorrectedReadings correctedTo20C(std::span<const TanDeltaReading> readings, double baseAlphaPerK) {
    std::optional<double> stated;
    for (const TanDeltaReading& reading : readings) {
        stated = reading.alphaPerK ? reading.alphaPerK : stated;
    }
    const auto fitted = stated ? std::nullopt : fittedAlpha(readings);
    const double alphaPerK = stated.value_or(fitted.value_or(baseAlphaPerK));
    Series percent;
    for (const TanDeltaReading& reading : readings) {
        percent.add(reading.time, reading.percent * std::exp(reading.alphaPerK.value_or(alphaPerK) *
                                                             (20 - reading.temperatureC.value_or(20))));
    }
    return {mediansByDate(percent), alphaPerK, fitted.has_value()};
}

Deviations deviationsOf(const CorrectedReadings& readings, Instant commissioned, const NaturalAgeing& natural) {
    const Series& percent = readings.percent;
    Deviations deviations{percent.value.back() - natural.percentAt(percent.time.back() - commissioned),
                          percent.value.back() - percent.value.front() -
                              natural.percentPerYear * Years(percent.time.back() - percent.time.front()).count(),
                          yearlyTrend(percent) - natural.percentPerYear, readings.alphaPerK - natural.alphaPerK};
    std::ranges::for_each(deviations, [](double& deviation) { deviation = std::max(0.0, deviation); });
    return deviations;
}

double hazardRatio(const Deviations& deviations, const CoxCoefficients& coefficients, double standardErrors) {
    double exponent = 0;
    double variance = 0;
    for (std::size_t i = 0; i < deviations.size(); ++i) {
        exponent += coefficients.estimates[i] * deviations[i];
        variance += std::pow(coefficients.standardErrors[i] * deviations[i], 2);
    }
    return std::exp(std::clamp(exponent + standardErrors * std::sqrt(variance), 0.0, 300.0));
}

double Condenser::survival(Years ahead) const {
    return std::exp(-hazardRatio * baseline.cumulativeHazard(ahead));
}

double Condenser::failureWithinYear() const {
    return -std::expm1(-hazardRatio * (baseline.cumulativeHazard(Years{1}) - baseline.cumulativeHazard(Years{0})));
}

Years Condenser::timeUntil(double level) const {
    return baseline.failureFreeAge + baseline.scale * std::pow(-std::log(level) / hazardRatio, 1 / baseline.shape) -
           baseline.age;
}

} // namespace remanence::reliability
