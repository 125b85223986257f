#pragma once

#include "core/engines/thermal/models.h"

#include <algorithm>
#include <cmath>

// Each model's state, and how it moves over one interval of constant conditions.
namespace remanence::thermal {

struct Conditions {
    double windingLoadPu;
    /// The load that would give the summed losses of all windings.
    double oilLoadPu;
    double ambientC;
    bool energised;
    /// ρ: the oil's thermal resistance over its rated value.
    double resistance;
    /// The tap's load losses over the principal tap's. `oilLoadPu` holds it already.
    double tapLossFactor = 1;

    [[nodiscard]] double lossesPu(const Parameters& unit) const {
        return energised ? (1 + unit.loadLossFactor * unit.lossRatio * oilLoadPu * oilLoadPu) / (1 + unit.lossRatio)
                         : 0;
    }

    [[nodiscard]] double steadyGradientK(const Parameters& unit, double exponent) const {
        return unit.hotSpotGradientK == 0
                   ? 0
                   : unit.hotSpotGradientK * std::pow(std::sqrt(unit.hotSpotLossFactor) * windingLoadPu, exponent);
    }
};

/// The share of the way to its target that each lag goes in one step.
template <std::size_t Count>
std::array<double, Count> lagFactors(Minutes step, const std::array<Minutes, Count>& timeConstants, Solver solver) {
    const double subSteps = std::ceil(step / (std::ranges::min(timeConstants) / 2));
    std::array<double, Count> factors{};
    for (std::size_t i = 0; i < Count; ++i) {
        // The target holds over the interval, so Euler's sub-steps collapse into one power.
        factors[i] = solver == Solver::Exact ? -std::expm1(-step / timeConstants[i])
                                             : 1 - std::pow(1 - step / timeConstants[i] / subSteps, subSteps);
    }
    return factors;
}

/// First-order lags that advance together: x += (target − x) · f.
template <std::size_t Count>
struct Lags {
    using Values = std::array<double, Count>;

    Values state{};

    void advance(Minutes step, const Values& targets, const std::array<Minutes, Count>& timeConstants, Solver solver) {
        if (step != m_step || timeConstants != m_timeConstants) {
            m_step = step;
            m_timeConstants = timeConstants;
            m_factors = lagFactors(step, timeConstants, solver);
        }
        for (std::size_t i = 0; i < Count; ++i) {
            state[i] += (targets[i] - state[i]) * m_factors[i];
        }
    }

private:
    Minutes m_step{};
    std::array<Minutes, Count> m_timeConstants{};
    Values m_factors{};
};

class IecState {
public:
    void settle(const Conditions& now, const Parameters& unit) { m_lags.state = targets(now, unit); }

    void begin(const StartState& start, const Conditions& /*now*/, const Parameters& unit) {
        m_lags.state = {start.topOilC, unit.k21 * start.gradientK, (unit.k21 - 1) * start.gradientK};
    }

    void advance(Minutes step, const Conditions& now, const Parameters& unit, Solver solver) {
        m_lags.advance(step, targets(now, unit),
                       {now.resistance * unit.k11 * unit.oilTimeConstant, unit.k22 * unit.windingTimeConstant,
                        unit.oilTimeConstant / unit.k22},
                       solver);
    }

    [[nodiscard]] double topOilC() const { return m_lags.state[0]; }

    [[nodiscard]] double hotSpotC() const { return topOilC() + m_lags.state[1] - m_lags.state[2]; }

private:
    static Lags<3>::Values targets(const Conditions& now, const Parameters& unit) {
        const double gradientK = now.steadyGradientK(unit, unit.windingExponent);
        return {now.ambientC + now.resistance * unit.topOilRiseK * std::pow(now.lossesPu(unit), unit.oilExponent),
                unit.k21 * gradientK, (unit.k21 - 1) * gradientK};
    }

    Lags<3> m_lags;
};

class IeeeState {
public:
    void settle(const Conditions& now, const Parameters& unit) {
        m_lags.state = targets(now, unit);
        m_ambientC = now.ambientC;
    }

    void begin(const StartState& start, const Conditions& now, const Parameters& /*unit*/) {
        m_lags.state = {start.topOilC - now.ambientC, start.gradientK};
        m_ambientC = now.ambientC;
    }

    void advance(Minutes step, const Conditions& now, const Parameters& unit, Solver solver) {
        m_lags.advance(step, targets(now, unit), {unit.oilTimeConstant, unit.windingTimeConstant}, solver);
        m_ambientC = now.ambientC;
    }

    [[nodiscard]] double topOilC() const { return m_ambientC + m_lags.state[0]; }

    [[nodiscard]] double hotSpotC() const { return topOilC() + m_lags.state[1]; }

private:
    static Lags<2>::Values targets(const Conditions& now, const Parameters& unit) {
        return {unit.topOilRiseK * std::pow(now.lossesPu(unit), unit.ieeeOilExponent),
                now.steadyGradientK(unit, 2 * unit.ieeeWindingExponent)};
    }

    Lags<2> m_lags;
    double m_ambientC = 0;
};

class BottomOilState {
public:
    explicit BottomOilState(const BottomOilUnit& unit) : m_model(unit) {}

    void settle(const Conditions& now, const Parameters& /*unit*/) { m_model.settle(loadOf(now)); }

    void begin(const StartState& start, const Conditions& now, const Parameters& /*unit*/) {
        m_model.settle(loadOf(now));
        m_model.shiftTo(start.topOilC, start.gradientK);
    }

    /// Always in the standard's own steps.
    void advance(Minutes step, const Conditions& now, const Parameters& /*unit*/, Solver /*solver*/) {
        m_model.advance(step, loadOf(now));
    }

    [[nodiscard]] double topOilC() const { return m_model.topOilC(); }

    [[nodiscard]] double hotSpotC() const { return m_model.hotSpotC(); }

private:
    static BottomOilLoad loadOf(const Conditions& now) {
        return {now.oilLoadPu * now.oilLoadPu, now.tapLossFactor * now.windingLoadPu * now.windingLoadPu, now.ambientC,
                now.energised};
    }

    BottomOilModel m_model;
};

class ViscosityState {
public:
    void settle(const Conditions& now, const Parameters& unit);
    void begin(const StartState& start, const Conditions& now, const Parameters& unit);
    /// Always by Runge-Kutta sub-steps, since the equations have no closed solution.
    void advance(Minutes step, const Conditions& now, const Parameters& unit, Solver solver);

    [[nodiscard]] double topOilC() const { return m_topOilC; }

    [[nodiscard]] double hotSpotC() const { return m_hotSpotC; }

private:
    double m_topOilC = 0;
    double m_hotSpotC = 0;
};

} // namespace remanence::thermal
