#include "core/engines/health/score.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace remanence::health {
namespace {

constexpr double endOfLifeScore = 5.5;
constexpr double highestScore = 10;
constexpr double highestFutureScore = 15;

double cubic(double x) {
    return 1 + x + x * x / 2 + x * x * x / 6;
}

void setInitialScore(Component& component, double ageYears, double expectedLifeYears) {
    component.expectedLifeYears = expectedLifeYears;
    component.initialRate = std::log(endOfLifeScore / newScore) / expectedLifeYears;
    component.initialScore = std::min(endOfLifeScore, newScore * std::exp(component.initialRate * ageYears));
}

void setScore(Component& component, double ageYears, double score) {
    component.score = score;
    component.forecastRate = component.initialRate;
    if (score > newScore) {
        const double sofar = ageYears > 0 ? std::log(score / newScore) / ageYears : HUGE_VAL;
        component.forecastRate = std::min(2 * component.initialRate, sofar);
    }
    component.ageingReduction = std::clamp(1 + (score - 2) / 7, 1.0, 1.5);
}

class Scorer {
public:
    Scorer(const Unit& unit, const Tables& tables)
        : m_unit(&unit), m_tables(&tables), m_family(tables.familyOf(unit.assetClass)) {}

    [[nodiscard]] Score score() const {
        const Unit& unit = *m_unit;
        Score score{locationFactor()};
        Component& main = score.components["main"];
        if (m_family.ends_with("transformer")) {
            main.dutyFactor = band("utilisation_pct", unit.utilisationPercent).value_or(1);
            main.modifiers = {{"oil", oilModifier(unit.oil)}, {"dga", gasModifier()}, {"ffa", furfuralModifier()}};
        } else {
            main.dutyFactor = *value("duty_factor", unit.isHighDuty ? "high" : "normal");
        }
        const auto earlyLife =
            unit.yearBuilt && *unit.yearBuilt < 1980 ? value("normal_life_years", "main_pre_1980") : std::nullopt;
        const double lifeYears = earlyLife.value_or(*value("normal_life_years", "main")) +
                                 (unit.hasNewTruck ? value("new_truck_adds_years").value_or(0) : 0);
        finish(main, "main", unit.ageYears, lifeYears / score.locationFactor);
        if (const auto tapLifeYears = value("normal_life_years", "tap"); tapLifeYears && unit.hasTapChanger) {
            Component& tap = score.components["tap"];
            tap.dutyFactor = band("taps_per_day", unit.tapsPerDay).value_or(1);
            tap.modifiers = {{"oil", oilModifier(unit.tapOil)}};
            finish(tap, "tap", unit.tapAgeYears.value_or(unit.ageYears), *tapLifeYears / score.locationFactor);
        }
        return score;
    }

private:
    [[nodiscard]] std::optional<double> value(const std::string& parameter, const std::string& option = {}) const {
        return m_tables->value(m_unit->assetClass, parameter, option);
    }

    [[nodiscard]] std::optional<double> band(const std::string& quantity, std::optional<double> amount) const {
        return m_tables->band(m_unit->assetClass, quantity, amount);
    }

    [[nodiscard]] double locationFactor() const {
        const std::string category = std::to_string(std::lround(m_unit->corrosionCategory.value_or(0)));
        const std::array factors{band("coast_km", m_unit->coastKm).value_or(1),
                                 band("altitude_m", m_unit->altitudeM).value_or(1),
                                 value("corrosion_factor", category).value_or(1)};
        const auto adverse =
            static_cast<double>(std::ranges::count_if(factors, [](double factor) { return factor > 1; }));
        const double outdoors = adverse > 0 ? std::ranges::max(factors) + *value("location_increment") * (adverse - 1)
                                            : std::ranges::min(factors);
        const std::string placement =
            m_unit->placement.empty() ? m_tables->text(m_unit->assetClass, "default_placement") : m_unit->placement;
        return placement == "indoor" ? 0.9 + 0.25 * (outdoors - 0.9) : outdoors;
    }

    [[nodiscard]] Modifier oilModifier(const Oil& oil) const {
        if (!oil.moisturePpm && !oil.acidityMgKohG && !oil.breakdownKv) {
            return {};
        }
        const double points = 80 * band("moisture_ppm", oil.moisturePpm).value_or(0) +
                              125 * band("acidity_mg_koh_g", oil.acidityMgKohG).value_or(0) +
                              80 * band("breakdown_kv", oil.breakdownKv).value_or(0);
        const double leastFactor = oil.moisturePpm && oil.acidityMgKohG && oil.breakdownKv ? 0 : 1;
        return {std::max(leastFactor, *band("oil_score_factor", points)), *band("oil_score_collar", points)};
    }

    /// Of those gases that `among` has too.
    [[nodiscard]] double gasPoints(const Gases& gases, const Gases& among) const {
        static const Gases weights{{"h2", 50}, {"ch4", 30}, {"c2h4", 30}, {"c2h6", 30}, {"c2h2", 120}};
        double points = 0;
        for (const auto& [gas, ppm] : gases) {
            points += among.contains(gas) ? weights.at(gas) * *band(gas + "_ppm", ppm) : 0;
        }
        return points;
    }

    [[nodiscard]] Modifier gasModifier() const {
        constexpr double highestTemperedCollar = 6.5;
        const Unit& unit = *m_unit;
        Modifier modifier{.collar = std::clamp(gasPoints(unit.gases, unit.gases) / 220, newScore,
                                               unit.tempersGases ? highestTemperedCollar : highestScore)};
        const double now = gasPoints(unit.gases, unit.previousGases);
        const double before = gasPoints(unit.previousGases, unit.gases);
        if (!unit.tempersGases && m_family != "hv_transformer" && now != before) {
            modifier.factor = *band("dga_change_pct", before > 0 ? 100 * (now - before) / before : 1e9);
        }
        return modifier;
    }

    [[nodiscard]] Modifier furfuralModifier() const {
        return {band("furfural_ppm", m_unit->furfuralPpm).value_or(1),
                std::clamp(2.33 * std::pow(m_unit->furfuralPpm.value_or(0), 0.68), newScore, highestScore)};
    }

    [[nodiscard]] Modifier combine(const std::vector<Modifier>& modifiers, const std::string& option) const {
        Modifier all;
        std::vector<double> factors;
        for (const Modifier& modifier : modifiers) {
            factors.push_back(modifier.factor);
            all.collar = std::max(all.collar, modifier.collar);
        }
        all.factor =
            combined(factors, static_cast<std::size_t>(*value("mmi_max_factors", option)), *value("mmi_divider"));
        return all;
    }

    [[nodiscard]] Modifier conditionModifier(const std::string& component, const std::string& kind) const {
        std::vector<Modifier> modifiers;
        for (const auto& [input, states] : m_tables->conditionsOf(m_unit->assetClass)) {
            if (const Condition& any = states.begin()->second; any.component != component || any.kind != kind) {
                continue;
            }
            const auto known = m_unit->conditions.find(input);
            const auto state = known == m_unit->conditions.end() ? states.end() : states.find(known->second);
            modifiers.push_back(state == states.end() ? Modifier()
                                                      : Modifier{state->second.factor, state->second.collar});
        }
        return combine(modifiers, component + '_' + kind);
    }

    void finish(Component& component, const std::string& name, double ageYears, double lifeYears) const {
        setInitialScore(component, ageYears, lifeYears / component.dutyFactor);
        for (const char* kind : {"observed", "measured"}) {
            component.modifiers[kind] = conditionModifier(name, kind);
        }
        std::vector<Modifier> modifiers;
        std::ranges::transform(component.modifiers, std::back_inserter(modifiers),
                               [](const auto& each) { return each.second; });
        component.overall = combine(modifiers, name + "_overall");
        const double capped =
            std::min(highestScore, component.initialScore * component.overall.factor * m_unit->reliabilityFactor);
        setScore(component, ageYears, std::max({capped, component.overall.collar, m_unit->reliabilityCollar}));
    }

    const Unit* m_unit;
    const Tables* m_tables;
    std::string m_family;
};

} // namespace

double Component::scoreAfter(double years) const {
    return std::min(highestFutureScore, score * std::exp(forecastRate * years / ageingReduction));
}

double Score::after(double years) const {
    double worst = 0;
    for (const auto& [name, component] : components) {
        worst = std::max(worst, component.scoreAfter(years));
    }
    return worst;
}

Score scoreOf(const Unit& unit, const Tables& tables) {
    return Scorer(unit, tables).score();
}

Score scoreByAge(double ageYears, double lifeYears) {
    Component main;
    setInitialScore(main, ageYears, lifeYears);
    setScore(main, ageYears, main.initialScore);
    return {.components = {{"main", main}}};
}

double combined(std::vector<double> factors, std::size_t mostFactors, double divider) {
    if (factors.size() < 2) {
        return factors.empty() ? 1 : factors.front();
    }
    std::ranges::sort(factors, std::greater());
    if (factors.front() <= 1) {
        return factors.back() + (factors[factors.size() - 2] - 1) / divider;
    }
    double result = factors.front();
    for (std::size_t i = 1; i < std::min(mostFactors, factors.size()); ++i) {
        result += std::max(0.0, factors[i] - 1) / divider;
    }
    return result;
}

double probabilityOfFailure(double score, const std::string& assetClass, const Tables& tables) {
    return *tables.value(assetClass, "pof_k") *
           cubic(*tables.value(assetClass, "pof_c") * std::max(score, *tables.value(assetClass, "pof_score_floor")));
}

double failureRatio(double score) {
    constexpr double shape = 1.087;
    constexpr double highestSoundScore = 4;
    return cubic(shape * std::max(score, highestSoundScore)) / cubic(shape * highestSoundScore);
}

} // namespace remanence::health
