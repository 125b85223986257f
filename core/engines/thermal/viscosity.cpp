#include "core/engines/thermal/states.h"

namespace remanence::thermal {
namespace {

/// Top-oil and hot-spot, or their rates of change.
using Pair = std::array<double, 2>;

Pair stepped(const Pair& from, const Pair& rate, double minutes) {
    return {from[0] + rate[0] * minutes, from[1] + rate[1] * minutes};
}

class Equations {
public:
    Equations(const Conditions& now, const Parameters& unit)
        : m_now(&now), m_unit(&unit), m_oil(unit.viscosity),
          m_ratedTopOilC(m_oil.ratedTopOilC.value_or(20 + unit.topOilRiseK)),
          m_ratedHotSpotC(m_oil.ratedHotSpotC.value_or(m_ratedTopOilC + unit.hotSpotGradientK)) {}

    /// Kelvin a minute.
    [[nodiscard]] Pair rates(const Pair& at) const {
        const auto [topOilC, hotSpotC] = at;
        const double oilRate =
            (oilDriveK() - (topOilC - m_now->ambientC) * oilConductance(topOilC)) / m_unit->oilTimeConstant.count();
        if (!hasWinding()) {
            return {oilRate, oilRate};
        }
        return {oilRate, (windingDriveK(hotSpotC) - (hotSpotC - topOilC) * windingConductance(at)) /
                             m_unit->windingTimeConstant.count()};
    }

    /// Each rise is (drive · (rated rise · μ)^n)^(1/(1+n)). μ depends on it only weakly, so repeating that converges.
    [[nodiscard]] Pair steadyState() const {
        const double n = m_oil.exponent;
        const auto rise = [n](double driveK, double ratedK, double viscosity) {
            return std::pow(driveK * std::pow(ratedK * viscosity, n), 1 / (1 + n));
        };
        Pair at{m_ratedTopOilC, m_ratedHotSpotC};
        for (int i = 0; i < 200; ++i) {
            const Pair target{m_now->ambientC +
                                  rise(oilDriveK(), m_unit->topOilRiseK, viscosity(at[0], m_ratedTopOilC)),
                              at[0] + rise(windingDriveK(at[1]), m_unit->hotSpotGradientK, windingViscosity(at))};
            at = {(at[0] + target[0]) / 2, (at[1] + target[1]) / 2};
        }
        return at;
    }

    /// Hot, thin oil quickens both lags, so the step shrinks with their conductance.
    [[nodiscard]] double safeStepMinutes(const Pair& at) const {
        const double oil = m_unit->oilTimeConstant.count() / std::max(1.0, oilConductance(at[0])) / 6;
        return hasWinding()
                   ? std::min(oil, m_unit->windingTimeConstant.count() / std::max(1.0, windingConductance(at)) / 4)
                   : oil;
    }

private:
    [[nodiscard]] bool hasWinding() const { return m_unit->hotSpotGradientK > 0; }

    [[nodiscard]] double oilDriveK() const { return m_unit->topOilRiseK * m_now->lossesPu(*m_unit); }

    /// Resistive losses rise with temperature, and eddy losses fall.
    [[nodiscard]] double windingDriveK(double hotSpotC) const {
        const double resistance = (m_oil.conductorZeroK + hotSpotC) / (m_oil.conductorZeroK + m_ratedHotSpotC);
        return m_unit->hotSpotLossFactor * m_unit->hotSpotGradientK * m_now->windingLoadPu * m_now->windingLoadPu *
               ((1 - m_oil.eddyShare) * resistance + m_oil.eddyShare / resistance);
    }

    [[nodiscard]] double viscosity(double temperatureC, double ratedC) const {
        return std::exp(m_oil.activationK / (temperatureC + 273) - m_oil.activationK / (ratedC + 273));
    }

    [[nodiscard]] double windingViscosity(const Pair& at) const {
        return m_oil.windingAtHotSpot ? viscosity(at[1], m_ratedHotSpotC) : viscosity(at[0], m_ratedTopOilC);
    }

    [[nodiscard]] double oilConductance(double topOilC) const {
        return std::pow(std::abs(topOilC - m_now->ambientC) /
                            (m_unit->topOilRiseK * viscosity(topOilC, m_ratedTopOilC)),
                        m_oil.exponent);
    }

    [[nodiscard]] double windingConductance(const Pair& at) const {
        return std::pow(std::abs(at[1] - at[0]) / (m_unit->hotSpotGradientK * windingViscosity(at)), m_oil.exponent);
    }

    const Conditions* m_now;
    const Parameters* m_unit;
    Viscosity m_oil;
    double m_ratedTopOilC;
    double m_ratedHotSpotC;
};

} // namespace

void ViscosityState::settle(const Conditions& now, const Parameters& unit) {
    const Pair steady = Equations(now, unit).steadyState();
    m_topOilC = steady[0];
    m_hotSpotC = steady[1];
}

void ViscosityState::begin(const StartState& start, const Conditions& /*now*/, const Parameters& /*unit*/) {
    m_topOilC = start.topOilC;
    m_hotSpotC = start.topOilC + start.gradientK;
}

void ViscosityState::advance(Minutes step, const Conditions& now, const Parameters& unit, Solver /*solver*/) {
    const Equations equations(now, unit);
    Pair at{m_topOilC, m_hotSpotC};
    for (double left = step.count(); left > 0;) {
        // The lower bound ends the loop whatever absurd constants a fit may try.
        const double minutes = std::min(left, std::max(step.count() / 5000, equations.safeStepMinutes(at)));
        const Pair first = equations.rates(at);
        const Pair second = equations.rates(stepped(at, first, minutes / 2));
        const Pair third = equations.rates(stepped(at, second, minutes / 2));
        const Pair fourth = equations.rates(stepped(at, third, minutes));
        at = stepped(stepped(stepped(stepped(at, first, minutes / 6), second, minutes / 3), third, minutes / 3), fourth,
                     minutes / 6);
        left -= minutes;
    }
    m_topOilC = at[0];
    m_hotSpotC = at[1];
}

} // namespace remanence::thermal
