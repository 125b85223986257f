#include "core/thermal/models.h"

#include <algorithm>
#include <cmath>

namespace remanence::thermal {
namespace {

/// First-order lags that advance together: x += (target − x) · f.
template <std::size_t Count>
class Lags {
public:
    using Values = std::array<double, Count>;

    Lags(const std::array<Minutes, Count>& timeConstants, const Stepping& stepping, std::optional<Values> start)
        : m_timeConstants(timeConstants), m_stepping(stepping), m_start(start) {}

    const Values& advance(Instant time, const Values& targets) {
        if (!m_previous) {
            m_state = m_start.value_or(targets);
        } else if (time - *m_previous > m_stepping.longestInterval) {
            m_state = targets;
        } else {
            prepareFactors(time - *m_previous);
            for (std::size_t i = 0; i < Count; ++i) {
                m_state[i] += (targets[i] - m_state[i]) * m_factors[i];
            }
        }
        m_previous = time;
        return m_state;
    }

private:
    void prepareFactors(Duration step) {
        if (step == m_factorsStep) {
            return;
        }
        m_factorsStep = step;
        const double subSteps = std::ceil(Minutes(step) / (std::ranges::min(m_timeConstants) / 2));
        for (std::size_t i = 0; i < Count; ++i) {
            const double relativeStep = Minutes(step) / m_timeConstants[i];
            // The target holds over the interval, so Euler's sub-steps collapse into one power.
            m_factors[i] = m_stepping.solver == Solver::Exact ? -std::expm1(-relativeStep)
                                                              : 1 - std::pow(1 - relativeStep / subSteps, subSteps);
        }
    }

    std::array<Minutes, Count> m_timeConstants;
    Stepping m_stepping;
    std::optional<Values> m_start;
    std::optional<Instant> m_previous;
    Values m_state{};
    Values m_factors{};
    Duration m_factorsStep{};
};

double steadyOilRiseK(const Duty& duty, std::size_t i, const Parameters& unit, double exponent) {
    if (!duty.energised[i]) {
        return 0;
    }
    const double loadPu = duty.loadPu[i];
    return unit.topOilRiseK * std::pow((1 + unit.lossRatio * loadPu * loadPu) / (1 + unit.lossRatio), exponent);
}

Temperatures sizedFor(const Duty& duty) {
    return {std::vector<double>(duty.time.size()), std::vector<double>(duty.time.size())};
}

} // namespace

Temperatures iecTemperatures(const Duty& duty, const Parameters& unit, const Stepping& stepping) {
    std::optional<Lags<3>::Values> start;
    if (const auto& given = stepping.start) {
        start = {given->topOilC, unit.k21 * given->gradientK, (unit.k21 - 1) * given->gradientK};
    }
    Lags<3> lags(
        {unit.k11 * unit.oilTimeConstant, unit.k22 * unit.windingTimeConstant, unit.oilTimeConstant / unit.k22},
        stepping, start);
    Temperatures result = sizedFor(duty);
    for (std::size_t i = 0; i < duty.time.size(); ++i) {
        const double steadyTopOilC = duty.ambientC[i] + steadyOilRiseK(duty, i, unit, unit.oilExponent);
        const double steadyGradientK = unit.hotSpotGradientK * std::pow(duty.loadPu[i], unit.windingExponent);
        const auto [topOilC, windingK, oilFlowK] =
            lags.advance(duty.time[i], {steadyTopOilC, unit.k21 * steadyGradientK, (unit.k21 - 1) * steadyGradientK});
        result.topOilC[i] = topOilC;
        result.hotSpotC[i] = topOilC + windingK - oilFlowK;
    }
    return result;
}

Temperatures ieeeTemperatures(const Duty& duty, const Parameters& unit, const Stepping& stepping) {
    std::optional<Lags<2>::Values> start;
    if (stepping.start && !duty.time.empty()) {
        start = {stepping.start->topOilC - duty.ambientC.front(), stepping.start->gradientK};
    }
    Lags<2> lags({unit.oilTimeConstant, unit.windingTimeConstant}, stepping, start);
    Temperatures result = sizedFor(duty);
    for (std::size_t i = 0; i < duty.time.size(); ++i) {
        const double steadyGradientK = unit.hotSpotGradientK * std::pow(duty.loadPu[i], 2 * unit.ieeeWindingExponent);
        const auto [riseK, gradientK] =
            lags.advance(duty.time[i], {steadyOilRiseK(duty, i, unit, unit.ieeeOilExponent), steadyGradientK});
        result.topOilC[i] = duty.ambientC[i] + riseK;
        result.hotSpotC[i] = result.topOilC[i] + gradientK;
    }
    return result;
}

std::size_t anchorToMeasuredTopOil(Temperatures& temperatures, const std::vector<Instant>& time,
                                   const Series& measuredTopOilC, Hours longestHole) {
    SeriesCursor measured(measuredTopOilC);
    std::size_t anchored = 0;
    for (std::size_t i = 0; i < time.size(); ++i) {
        if (const auto topOilC = measured.interpolated(time[i], longestHole)) {
            temperatures.hotSpotC[i] += *topOilC - temperatures.topOilC[i];
            temperatures.topOilC[i] = *topOilC;
            ++anchored;
        }
    }
    return anchored;
}

} // namespace remanence::thermal
