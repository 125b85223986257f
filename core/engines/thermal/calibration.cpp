#include "core/engines/thermal/calibration.h"

#include "core/engines/numerics/least_squares.h"
#include "core/engines/numerics/statistics.h"

#include <algorithm>
#include <cmath>

namespace remanence::thermal {
namespace {

constexpr Hours warmUp{8};
constexpr Days shortestRecord{2};
constexpr std::size_t fewestObservations = 36;
constexpr double trainingShare = 0.7;
/// Of the variance of the oil's rise over ambient.
constexpr double leastExplainedShare = 0.5;
/// Relative standard errors: beyond the first a fit is refused, and beyond the second a further constant is not freed.
constexpr double loosestError = 0.25;
constexpr double loosestExtraError = 0.1;
constexpr double faultMarginK = 4;
constexpr std::size_t shortestFaultDays = 3;

/// What an oil-immersed transformer can have.
bool isPlausible(Constant constant, double value) {
    const std::array<std::array<double, 2>, 6> ranges{
        {{10, 100}, {15, 1500}, {0.4, 1.3}, {0.5, 50}, {0.003, 2}, {3, 70}}};
    const auto [least, most] = ranges.at(static_cast<std::size_t>(constant));
    return value >= least && value <= most;
}

/// Measured less modelled.
std::vector<double> residualsK(const Duty& duty, const Observations& observed, const Unit& unit,
                               const Stepping& stepping) {
    const std::vector<double> modelledC = topOilOf(duty, unit, stepping, observed.samples.back() + 1);
    std::vector<double> residuals(observed.size());
    for (std::size_t i = 0; i < residuals.size(); ++i) {
        residuals[i] = observed.topOilC[i] - modelledC[observed.samples[i]];
    }
    return residuals;
}

double rootMeanSquare(std::span<const double> values) {
    return std::hypot(numerics::mean(values),
                      numerics::standardDeviation(values) * std::sqrt(1 - 1 / static_cast<double>(values.size())));
}

/// Of a variance. Neighbouring errors are alike, and would make the plain standard errors far too small.
double inflationOf(const std::vector<double>& residuals) {
    const double likeness = std::clamp(1 - numerics::durbinWatson(residuals).value_or(2) / 2, 0.0, 0.999);
    return (1 + likeness) / (1 - likeness);
}

struct Trial {
    Unit unit;
    std::vector<Constant> constants;
    std::vector<double> relativeErrors;
    double squaredError;
    /// How many independent observations the correlated ones are worth.
    double effectiveCount;

    [[nodiscard]] bool isPlausible() const {
        return std::ranges::all_of(
            constants, [this](Constant constant) { return thermal::isPlausible(constant, valueOf(unit, constant)); });
    }

    /// By the Bayesian information criterion, for one more constant.
    [[nodiscard]] bool improvesOn(const Trial& simpler) const {
        return isPlausible() && std::ranges::max(relativeErrors) < loosestExtraError &&
               squaredError < 0.98 * simpler.squaredError &&
               effectiveCount * std::log(simpler.squaredError / squaredError) > std::log(effectiveCount);
    }
};

/// In logarithms, which keeps every constant positive and makes its error a relative one.
std::optional<Trial> fitConstants(const Duty& duty, const Observations& observed, const Unit& start,
                                  const std::vector<Constant>& constants, const Stepping& stepping) {
    const auto unitWith = [&](const std::vector<double>& logarithms) {
        Unit unit = start;
        for (std::size_t i = 0; i < constants.size(); ++i) {
            setConstant(unit, constants[i], std::exp(logarithms[i]));
        }
        // Noise draws the time constant towards zero, where sub-steps take minutes to find a fit that is absurd anyway.
        if (unit.model == Model::Viscosity) {
            unit.parameters.oilTimeConstant = std::max(unit.parameters.oilTimeConstant, Minutes{10});
        }
        return unit;
    };
    std::vector<double> first(constants.size());
    std::ranges::transform(constants, first.begin(),
                           [&start](Constant constant) { return std::log(std::max(1e-3, valueOf(start, constant))); });
    const auto fit = numerics::nonlinearFit(
        [&](const std::vector<double>& logarithms) {
            return residualsK(duty, observed, unitWith(logarithms), stepping);
        },
        first);
    if (!fit) {
        return std::nullopt;
    }
    const double inflation = inflationOf(fit->residuals);
    Trial trial{unitWith(fit->estimates), constants, fit->standardErrors, fit->squaredError,
                std::max(2.0, static_cast<double>(observed.size()) / inflation)};
    std::ranges::for_each(trial.relativeErrors, [inflation](double& error) { error *= std::sqrt(inflation); });
    return trial;
}

/// Frees, one after another, the constant that helps most.
Trial extended(const Duty& duty, const Observations& observed, Trial best, const Stepping& stepping) {
    std::vector spare{Constant::LossRatio};
    if (best.unit.model != Model::Viscosity) {
        spare.push_back(Constant::OilExponent);
    }
    if (best.unit.model == Model::Wind && !duty.windMS.empty()) {
        spare.push_back(Constant::WindCoefficient);
    }
    // Below a hundredth of a kelvin there is only rounding left to fit.
    while (best.squaredError > 1e-4 * static_cast<double>(observed.size())) {
        std::optional<Trial> next;
        for (const Constant constant : spare) {
            std::vector constants = best.constants;
            constants.push_back(constant);
            const auto trial = fitConstants(duty, observed, best.unit, constants, stepping);
            next =
                trial && trial->improvesOn(best) && (!next || trial->squaredError < next->squaredError) ? trial : next;
        }
        if (!next) {
            break;
        }
        best = *next;
        std::erase(spare, best.constants.back());
    }
    return best;
}

std::vector<double> dailyMeans(const Series& series) {
    std::vector<double> means;
    for (std::size_t first = 0, end = 0; first < series.size(); first = end) {
        const Instant nextDay = std::chrono::floor<std::chrono::days>(series.time[first]) + std::chrono::days(1);
        while (end < series.size() && series.time[end] < nextDay) {
            ++end;
        }
        means.push_back(numerics::mean(std::span(series.value).subspan(first, end - first)));
    }
    return means;
}

bool endsHot(const std::vector<double>& dailyK) {
    return dailyK.size() >= shortestFaultDays &&
           std::ranges::min(std::span(dailyK).last(shortestFaultDays)) >= faultMarginK / 2;
}

} // namespace

Observations Observations::first(std::size_t count) const {
    const auto end = static_cast<std::ptrdiff_t>(count);
    return {{samples.begin(), samples.begin() + end}, {topOilC.begin(), topOilC.begin() + end}};
}

Observations observationsOf(const Duty& duty, const Series& measuredTopOilC, Hours longestInterval) {
    Observations observed;
    SeriesCursor measured(measuredTopOilC);
    Instant started;
    for (std::size_t i = 0; i < duty.time.size(); ++i) {
        started = i == 0 || duty.time[i] - duty.time[i - 1] > longestInterval ? duty.time[i] : started;
        // Across more than an hour, an interpolated temperature would be the line's and not the oil's.
        const auto topOilC = measured.interpolated(duty.time[i], Hours{1});
        if (topOilC && duty.time[i] - started >= warmUp) {
            observed.samples.push_back(i);
            observed.topOilC.push_back(*topOilC);
        }
    }
    return observed;
}

void setConstant(Unit& unit, Constant constant, double value) {
    Parameters& oil = unit.parameters;
    switch (constant) {
    case Constant::TopOilRise: unit = withTopOilRise(unit, value); break;
    case Constant::HotSpotGradient: unit = withGradient(unit, value); break;
    case Constant::OilTimeConstant:
        oil.oilTimeConstant = Minutes(value);
        if (unit.bottomOil) {
            unit.bottomOil->oilTimeConstant = std::max(oil.oilTimeConstant, Minutes{10});
        }
        break;
    case Constant::OilExponent: (unit.model == Model::Ieee ? oil.ieeeOilExponent : oil.oilExponent) = value; break;
    case Constant::LossRatio: oil.lossRatio = value; break;
    case Constant::WindCoefficient: oil.airSide.windCoefficient = value; break;
    }
}

double valueOf(const Unit& unit, Constant constant) {
    const Parameters& oil = unit.parameters;
    return std::array{
        oil.topOilRiseK, oil.oilTimeConstant.count(), unit.model == Model::Ieee ? oil.ieeeOilExponent : oil.oilExponent,
        oil.lossRatio,   oil.airSide.windCoefficient, oil.hotSpotGradientK}
        .at(static_cast<std::size_t>(constant));
}

Calibration calibrate(const Duty& duty, const Observations& observed, const Unit& nameplate, const Stepping& stepping,
                      bool thorough) {
    Calibration result{.objection = Objection::TooLittleData, .unit = nameplate};
    if (observed.size() < fewestObservations ||
        duty.time[observed.samples.back()] - duty.time[observed.samples.front()] < shortestRecord - warmUp) {
        return result;
    }
    std::vector<double> loadPu;
    std::vector<double> riseK;
    for (std::size_t i = 0; i < observed.size(); ++i) {
        loadPu.push_back(duty.loadPu[observed.samples[i]]);
        riseK.push_back(observed.topOilC[i] - duty.ambientC[observed.samples[i]]);
    }
    result.loadCorrelation = numerics::correlation(loadPu, riseK);
    result.firstHeldOut = static_cast<std::size_t>(trainingShare * static_cast<double>(observed.size()));
    const Observations training = observed.first(result.firstHeldOut);
    auto trial = fitConstants(duty, training, nameplate, {Constant::TopOilRise, Constant::OilTimeConstant}, stepping);
    const double variance = std::pow(numerics::standardDeviation(std::span(riseK).first(training.size())), 2);
    if (!trial || !result.loadCorrelation ||
        trial->squaredError / static_cast<double>(training.size()) > (1 - leastExplainedShare) * variance) {
        result.objection = Objection::LoadDoesNotExplain;
        return result;
    }
    trial = thorough && !nameplate.bottomOil ? extended(duty, training, *trial, stepping) : trial;
    if (!trial->isPlausible() || std::ranges::max(trial->relativeErrors) > loosestError) {
        result.objection = trial->isPlausible() ? Objection::Imprecise : Objection::Absurd;
        return result;
    }
    result.objection.reset();
    result.unit = trial->unit;
    for (std::size_t i = 0; i < trial->constants.size(); ++i) {
        result.constants.push_back(
            {trial->constants[i], trial->relativeErrors[i] * valueOf(trial->unit, trial->constants[i])});
    }
    const auto heldOutError = [&](const Unit& unit) {
        const std::vector<double> residuals = residualsK(duty, observed, unit, stepping);
        return rootMeanSquare(std::span(residuals).subspan(result.firstHeldOut));
    };
    result.rmsErrorBeforeK = heldOutError(nameplate);
    result.rmsErrorAfterK = heldOutError(result.unit);
    return result;
}

void calibrateGradient(Calibration& calibration, const Duty& duty, const Observations& observed,
                       const Series& measuredHotSpotC, const Stepping& stepping) {
    std::vector<std::size_t> samples;
    std::vector<double> measuredK;
    SeriesCursor hotSpotC(measuredHotSpotC);
    for (std::size_t i = 0; i < observed.size(); ++i) {
        if (const auto measuredC = hotSpotC.interpolated(duty.time[observed.samples[i]], Hours{1})) {
            samples.push_back(observed.samples[i]);
            measuredK.push_back(*measuredC - observed.topOilC[i]);
        }
    }
    if (calibration.objection || samples.size() < fewestObservations) {
        return;
    }
    const auto unitWith = [&calibration](double logarithm) {
        return withGradient(calibration.unit, std::exp(logarithm));
    };
    const auto fit = numerics::nonlinearFit(
        [&](const std::vector<double>& logarithms) {
            const Temperatures modelled = temperaturesOf(duty, unitWith(logarithms.front()), stepping);
            std::vector<double> residuals = measuredK;
            for (std::size_t i = 0; i < samples.size(); ++i) {
                residuals[i] -= modelled.hotSpotC[samples[i]] - modelled.topOilC[samples[i]];
            }
            return residuals;
        },
        {std::log(std::max(3.0, calibration.unit.parameters.hotSpotGradientK))});
    const double variance = std::pow(numerics::standardDeviation(measuredK), 2);
    if (!fit || fit->squaredError / static_cast<double>(samples.size()) > (1 - leastExplainedShare) * variance ||
        !isPlausible(Constant::HotSpotGradient, std::exp(fit->estimates.front()))) {
        return;
    }
    calibration.unit = unitWith(fit->estimates.front());
    calibration.constants.push_back(
        {Constant::HotSpotGradient,
         fit->standardErrors.front() * std::sqrt(inflationOf(fit->residuals)) * std::exp(fit->estimates.front())});
}

Series excessOverModelK(const Duty& duty, const Observations& observed, const Unit& calibrated,
                        const Stepping& stepping) {
    if (observed.size() == 0) {
        return {};
    }
    Series excessK{.value = residualsK(duty, observed, calibrated, stepping)};
    excessK.time.reserve(observed.size());
    for (const std::size_t sample : observed.samples) {
        excessK.time.push_back(duty.time[sample]);
    }
    return excessK;
}

bool runsHot(const Duty& duty, const Observations& observed, const Unit& calibrated, const Stepping& stepping) {
    return endsHot(dailyMeans(excessOverModelK(duty, observed, calibrated, stepping)));
}

std::optional<CoolingFault> findCoolingFault(const Duty& duty, const Observations& observed, const Unit& calibrated,
                                             const Stepping& stepping) {
    return findCoolingFault(excessOverModelK(duty, observed, calibrated, stepping));
}

std::optional<CoolingFault> findCoolingFault(const Series& excessK) {
    const std::vector<double> dailyK = dailyMeans(excessK);
    if (!endsHot(dailyK)) {
        return std::nullopt;
    }
    const auto lastDays = std::span(dailyK).last(shortestFaultDays);
    // The start of the last stretch that lies, on the whole, above a level: where the excess summed from the end peaks.
    const auto startAbove = [](std::span<const double> values, double levelK) {
        std::size_t start = values.size() - 1;
        double sum = 0;
        double peak = 0;
        for (std::size_t i = values.size(); i-- > 0;) {
            sum += values[i] - levelK;
            start = sum > peak ? i : start;
            peak = std::max(peak, sum);
        }
        return start;
    };
    const auto faultyDays = std::span(dailyK).subspan(startAbove(dailyK, faultMarginK / 2));
    if (std::max(numerics::mean(faultyDays), std::ranges::min(lastDays)) < faultMarginK) {
        return std::nullopt;
    }
    const std::size_t first = startAbove(excessK.value, std::max(faultMarginK, numerics::mean(faultyDays)) / 2);
    return CoolingFault{excessK.time[first], numerics::mean(std::span(excessK.value).subspan(first))};
}

} // namespace remanence::thermal
