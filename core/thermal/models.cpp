#include "core/thermal/states.h"

namespace remanence::thermal {
namespace {

/// How often a thermostat is looked at within an interval.
constexpr Minutes thermostatStep{2};

/// The oil and one winding, sample by sample.
template <typename State>
class Simulation {
public:
    Simulation(const Duty& duty, const std::vector<double>& windingLoadPu, const Unit& unit, const Stepping& stepping)
        : m_duty(&duty), m_windingLoadPu(&windingLoadPu), m_unit(&unit), m_stepping(&stepping) {}

    Temperatures run(std::size_t samples) {
        Temperatures result{std::vector<double>(samples), std::vector<double>(samples)};
        for (std::size_t i = 0; i < samples; ++i) {
            const Minutes interval = i == 0 ? Minutes::max() : Minutes(m_duty->time[i] - m_duty->time[i - 1]);
            if (i == 0 || interval > m_stepping->longestInterval) {
                restart(i);
            } else {
                advance(i, interval);
            }
            result.topOilC[i] = m_state.topOilC();
            result.hotSpotC[i] = m_state.hotSpotC();
        }
        return result;
    }

private:
    [[nodiscard]] const Parameters& parameters() const {
        return m_fansRun ? m_unit->parameters : m_unit->naturalStage->parameters;
    }

    [[nodiscard]] Conditions conditions(std::size_t i) const {
        const double ratingShare = m_fansRun ? 1 : m_unit->naturalStage->ratingShare;
        double resistance = 1;
        if (m_unit->model == Model::Wind) {
            const AirSide& air = parameters().airSide;
            const double windMS = m_duty->windMS.empty() ? 0 : m_duty->windMS[i];
            const double coolers = m_duty->coolingFraction.empty() ? 1 : m_duty->coolingFraction[i];
            resistance = 1 - air.share +
                         air.share / std::max(leastAirFlow, coolers + air.windCoefficient * std::pow(windMS, 0.8));
        }
        const double oilLoadPu = m_duty->oilLoadPu.empty() ? m_duty->loadPu[i] : m_duty->oilLoadPu[i];
        return {(*m_windingLoadPu)[i] / ratingShare, oilLoadPu / ratingShare, m_duty->ambientC[i], m_duty->energised[i],
                resistance};
    }

    [[nodiscard]] bool hasThermostat(std::size_t i) const {
        return m_unit->naturalStage && (m_duty->fansRunning.empty() || std::isnan(m_duty->fansRunning[i]));
    }

    void chooseStage(std::size_t i) {
        if (hasThermostat(i)) {
            m_fansRun =
                m_state.topOilC() > (m_fansRun ? m_unit->naturalStage->fansOffC : m_unit->naturalStage->fansOnC);
        } else {
            m_fansRun = !m_unit->naturalStage || m_duty->fansRunning[i] != 0;
        }
    }

    void restart(std::size_t i) {
        m_fansRun = !m_unit->naturalStage;
        if (i == 0 && m_stepping->start) {
            m_state.begin(*m_stepping->start, conditions(i), parameters());
            return;
        }
        m_state.settle(conditions(i), parameters());
        if (m_unit->naturalStage) {
            chooseStage(i);
            m_state.settle(conditions(i), parameters());
        }
    }

    void advance(std::size_t i, Minutes interval) {
        const int parts = hasThermostat(i) ? static_cast<int>(std::ceil(interval / thermostatStep)) : 1;
        for (int part = 0; part < parts; ++part) {
            chooseStage(i);
            m_state.advance(interval / parts, conditions(i), parameters(), m_stepping->solver);
        }
    }

    const Duty* m_duty;
    const std::vector<double>* m_windingLoadPu;
    const Unit* m_unit;
    const Stepping* m_stepping;
    State m_state;
    bool m_fansRun = true;
};

Temperatures simulate(const Duty& duty, const std::vector<double>& windingLoadPu, const Unit& unit,
                      const Stepping& stepping, std::size_t samples) {
    switch (unit.model) {
    case Model::Ieee: return Simulation<IeeeState>(duty, windingLoadPu, unit, stepping).run(samples);
    case Model::Viscosity: return Simulation<ViscosityState>(duty, windingLoadPu, unit, stepping).run(samples);
    case Model::Iec:
    case Model::Wind: break;
    }
    return Simulation<IecState>(duty, windingLoadPu, unit, stepping).run(samples);
}

/// The unit with another winding's gradient; its natural stage keeps its proportion.
Unit withGradient(Unit unit, double gradientK) {
    if (unit.naturalStage) {
        const double mainK = unit.parameters.hotSpotGradientK;
        unit.naturalStage->parameters.hotSpotGradientK *= mainK > 0 ? gradientK / mainK : 0;
    }
    unit.parameters.hotSpotGradientK = gradientK;
    return unit;
}

} // namespace

Temperatures temperaturesOf(const Duty& duty, const Unit& unit, const Stepping& stepping) {
    Temperatures hottest = simulate(duty, duty.loadPu, unit, stepping, duty.time.size());
    for (std::size_t winding = 0; winding < duty.otherLoadsPu.size(); ++winding) {
        const Temperatures other =
            simulate(duty, duty.otherLoadsPu[winding], withGradient(unit, unit.otherGradientsK.at(winding)), stepping,
                     duty.time.size());
        std::ranges::transform(hottest.hotSpotC, other.hotSpotC, hottest.hotSpotC.begin(), std::ranges::max);
    }
    return hottest;
}

std::vector<double> topOilOf(const Duty& duty, const Unit& unit, const Stepping& stepping, std::size_t samples) {
    return simulate(duty, duty.loadPu, withGradient(unit, 0), stepping, samples).topOilC;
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

double bubbleTemperatureC(double paperMoisturePercent, double pressureTorr, double gasPercent) {
    return 6996.7 / (22.454 + 1.4495 * std::log(paperMoisturePercent) - std::log(pressureTorr)) -
           std::exp(0.473 * paperMoisturePercent) * std::pow(gasPercent, 1.585) / 30 - 273;
}

} // namespace remanence::thermal
