#include "core/engines/diagnostics/gas_grade.h"

#include "core/engines/diagnostics/medians.h"
#include "core/engines/numerics/statistics.h"

#include <algorithm>

namespace remanence::diagnostics {

namespace {

using planning::Band;
using Ground = GasGrade::Ground;
using Levels = ByGas<Series>;

/// Yearly samples are never taken on the day.
constexpr Days slack{45};
/// Less than this is within the noise of any analysis.
constexpr double leastRisePpm = 2;

double latestOf(const Series& levels) {
    return levels.empty() ? 0 : levels.value.back();
}

Series lastYearsOf(const Series& levels, Years span) {
    return within(levels, {after(levels.time.back(), -span - slack), levels.time.back()});
}

/// Each gas counts with its latest level.
Series sumOf(const Levels& levels) {
    std::vector<const Series*> all;
    std::ranges::transform(faultGases, std::back_inserter(all), [&levels](Gas gas) { return &levels[gas]; });
    Series sums{unitedTimes(all), {}};
    sums.value.resize(sums.time.size());
    for (const Series* series : all) {
        for (std::size_t i = 0, count = 0; i < sums.size(); ++i) {
            while (count < series->size() && series->time[count] <= sums.time[i]) {
                ++count;
            }
            sums.value[i] += count > 0 ? series->value[count - 1] : 0;
        }
    }
    return sums;
}

/// Within the level and the yearly rise that IEC 60599 gives for such units.
bool isTapChangersAcetylene(const Series& levels) {
    constexpr double mostPpm = 280;
    constexpr double mostRisePpmYear = 37;
    const std::size_t count = levels.size();
    if (count < 2) {
        return latestOf(levels) < mostPpm;
    }
    const double latest = levels.value.back();
    const double sinceLast =
        (latest - levels.value[count - 2]) / std::max(1.0, Years(levels.time.back() - levels.time[count - 2]).count());
    return latest < mostPpm &&
           std::max(sinceLast, latest - std::ranges::min(lastYearsOf(levels, Years{1}).value)) <= mostRisePpmYear;
}

class Grader {
public:
    Grader(const GasHistory& history, Instant time, const GradeRules& rules)
        : m_rules(&rules), m_status(history.statusAt(time)), m_isOnline(history.isOnline()) {
        for (const Gas gas : judgedGases) {
            m_levels[gas] = within(history.levels(gas), {Instant::min(), time});
            if (const auto accepted = rules.acceptedPpm[gas]) {
                for (double& level : m_levels[gas].value) {
                    level = level > withScatter(*accepted) ? level - *accepted : 0;
                }
            }
        }
        if (rules.hasCommunicatingTapChanger && isTapChangersAcetylene(m_levels[Gas::C2h2])) {
            m_levels[Gas::C2h2] = {};
            m_status.findings[Gas::C2h2].reset();
        }
    }

    [[nodiscard]] GasGrade grade() const {
        const auto lone = loneGas();
        if (auto grave = graveLevel(m_levels, false)) {
            grave->band = Band::Critical;
            // One typing error must not take a unit out.
            if (lone && !graveLevel(withoutLeap(*lone), false)) {
                grave = gradeBy(Band::Poor, Ground::Substantial, *lone, m_rules->substantialPpm[*lone]);
                grave->isUnconfirmed = true;
            }
            return *grave;
        }
        GasGrade grade = lesserGrade();
        grade.isUnconfirmed = lone == grade.gas && (grade.band == Band::Poor || grade.ground == Ground::Stray);
        return grade;
    }

private:
    [[nodiscard]] double withScatter(double ppm) const { return ppm * (1 + m_rules->scatterShare); }

    [[nodiscard]] bool isSubstantial(Gas gas) const { return latestOf(m_levels[gas]) > m_rules->substantialPpm[gas]; }

    [[nodiscard]] bool isAbove90thPercentile(Gas gas) const {
        return m_status.findings[gas] && latestOf(m_levels[gas]) > m_status.findings[gas]->percentile90Ppm;
    }

    [[nodiscard]] bool isStable(const Series& levels) const {
        if (levels.empty()) {
            return false;
        }
        const Series recent = lastYearsOf(levels, Years{3});
        const std::size_t older = levels.countUntil(after(levels.time.back(), slack - Years{1}));
        return recent.size() >= 3 && older > 0 && levels.value.back() <= withScatter(levels.value[older - 1]) &&
               levels.value.back() <= (1 + m_rules->driftShare) * numerics::median(recent.value);
    }

    [[nodiscard]] bool risesTwiceRunning(const Series& levels) const {
        const std::vector<double>& ppm = levels.value;
        if (const std::size_t count = ppm.size(); !m_isOnline) {
            return count >= 3 && ppm[count - 1] > ppm[count - 2] && ppm[count - 2] > ppm[count - 3];
        }
        // A monitor's steps must stand out from its noise, be it by the day, the week or the month.
        return std::ranges::any_of(std::array{Days{1}, Days{7}, month}, [&](Days step) {
            const std::size_t middle = levels.countUntil(after(levels.time.back(), -0.9 * step));
            const std::size_t first = middle == 0 ? 0 : levels.countUntil(after(levels.time[middle - 1], -0.9 * step));
            const auto rises = [this](double from, double to) {
                return to > std::max(from + leastRisePpm, withScatter(from));
            };
            return first > 0 && rises(ppm[first - 1], ppm[middle - 1]) && rises(ppm[middle - 1], ppm.back());
        });
    }

    [[nodiscard]] bool hasDoubled(Gas gas) const {
        if (!isAbove90thPercentile(gas)) {
            return false;
        }
        const Series& levels = m_levels[gas];
        const Series year = m_isOnline ? monthlyMedians(levels, levels.time.back(), 13) : lastYearsOf(levels, Years{1});
        const double least = std::ranges::min(year.value);
        return levels.value.back() >= std::max(2 * least, least + leastRisePpm);
    }

    /// Since the sample before; in a first sample, whether it is raised.
    [[nodiscard]] bool hasLeapt(Gas gas) const {
        const auto& found = m_status.findings[gas];
        const Series& levels = m_levels[gas];
        if (levels.size() < 2) {
            return isAbove90thPercentile(gas);
        }
        const double before = levels.value[levels.size() - 2];
        return levels.value.back() - before >
               std::max({found->changeLimitPpm, leastRisePpm, m_rules->scatterShare * before});
    }

    /// The sample before had it substantial already, and new or rising.
    [[nodiscard]] bool wasUnderWay(Gas gas) const {
        const std::vector<double>& ppm = m_levels[gas].value;
        const std::size_t count = ppm.size();
        return count >= 2 && ppm[count - 2] > m_rules->substantialPpm[gas] &&
               (count == 2 || ppm[count - 2] > withScatter(ppm[count - 3]));
    }

    [[nodiscard]] std::optional<Gas> loneGas() const {
        std::vector<Gas> leapt;
        std::ranges::copy_if(faultGases, std::back_inserter(leapt), [this](Gas gas) { return hasLeapt(gas); });
        return leapt.size() == 1 && !wasUnderWay(leapt.front()) ? std::optional(leapt.front()) : std::nullopt;
    }

    /// As if that gas had risen by no more than the scatter.
    [[nodiscard]] Levels withoutLeap(Gas gas) const {
        Levels levels = m_levels;
        std::vector<double>& ppm = levels[gas].value;
        ppm.back() = ppm.size() > 1 ? withScatter(ppm[ppm.size() - 2]) : 0;
        return levels;
    }

    [[nodiscard]] GasGrade gradeBy(Band band, Ground ground, Gas gas, double limitPpm) const {
        return {
            band,     ground,
            gas,      m_status.findings[gas]->levelPpm,
            limitPpm, planning::severityBeyond(latestOf(m_levels[furthest()]) / m_rules->substantialPpm[furthest()])};
    }

    /// Past its substantial level, of the gases that pass the test.
    template <typename Test>
    [[nodiscard]] Gas furthest(Test test) const {
        return std::ranges::max(faultGases, {}, [&](Gas gas) {
            return std::pair(test(gas), latestOf(m_levels[gas]) / m_rules->substantialPpm[gas]);
        });
    }

    [[nodiscard]] Gas furthest() const {
        return furthest([this](Gas gas) { return !m_levels[gas].empty(); });
    }

    [[nodiscard]] std::optional<GasGrade> graveLevel(const Levels& levels, bool stableToo) const {
        const Series& acetylene = levels[Gas::C2h2];
        const Series sums = sumOf(levels);
        const bool isHigh = latestOf(acetylene) >= m_rules->criticalAcetylenePpm;
        const bool isRising =
            !stableToo && latestOf(acetylene) > m_rules->risingAcetylenePpm && risesTwiceRunning(acetylene);
        std::optional<GasGrade> grave;
        if ((isHigh || isRising) && (stableToo || !isStable(acetylene))) {
            grave = gradeBy(Band::Poor, Ground::Grave, Gas::C2h2,
                            isHigh ? m_rules->criticalAcetylenePpm : m_rules->risingAcetylenePpm);
        } else if (latestOf(sums) > m_rules->criticalSumPpm && (stableToo || !isStable(sums))) {
            grave = gradeBy(Band::Poor, Ground::GraveSum, furthest(), m_rules->criticalSumPpm);
            grave->levelPpm = latestOf(sums);
        }
        if (grave && !stableToo) {
            grave->severity = planning::severityBeyond(
                std::max(latestOf(acetylene) / m_rules->risingAcetylenePpm, latestOf(sums) / m_rules->criticalSumPpm));
        }
        return grave;
    }

    /// Oil gives off hydrogen and ethane by itself. Only upper limits tell that, so that more gas never looks better.
    [[nodiscard]] bool isStrayGassing() const {
        return !m_rules->typicalPpm && !isSubstantial(Gas::Ch4) && !isAbove90thPercentile(Gas::C2h4) &&
               !isAbove90thPercentile(Gas::C2h2) && latestOf(sumOf(m_levels)) < m_rules->strayGassingPpm;
    }

    [[nodiscard]] GasGrade lesserGrade() const {
        const auto isActive = [this](Gas gas) { return isSubstantial(gas) && !isStable(m_levels[gas]); };
        const Gas gas = furthest(isActive);
        if (isActive(gas) && !isStrayGassing()) {
            return gradeBy(Band::Poor, Ground::Substantial, gas, m_rules->substantialPpm[gas]);
        }
        if (const auto grave = graveLevel(m_levels, true)) {
            return *grave;
        }
        for (const Gas hot : {Gas::C2h2, Gas::C2h4}) {
            if (!m_rules->typicalPpm && hasDoubled(hot)) {
                return gradeBy(Band::Poor, Ground::Doubled, hot, m_status.findings[hot]->percentile90Ppm);
            }
        }
        if (isSubstantial(gas)) {
            return gradeBy(Band::Fair, isActive(gas) ? Ground::Stray : Ground::Stable, gas,
                           m_rules->substantialPpm[gas]);
        }
        return mildGrade();
    }

    [[nodiscard]] bool isTakenAsNormal(Gas gas) const {
        const auto& found = m_status.findings[gas];
        return found && m_rules->normalPpm[gas] >= found->levelPpm && !found->hasJumped() && !found->isRisingFast();
    }

    [[nodiscard]] GasGrade mildGrade() const {
        const auto timesTypical = [this](Gas gas) {
            const auto& found = m_status.findings[gas];
            if (!found || isTakenAsNormal(gas)) {
                return 0.0;
            }
            return found->levelPpm / (m_rules->typicalPpm ? (*m_rules->typicalPpm)[gas] : found->percentile90Ppm);
        };
        const Gas highest = std::ranges::max(judgedGases, {}, timesTypical);
        const auto isRaised = [this](Gas gas) {
            return m_status.findings[gas] && m_status.findings[gas]->status() > 1 && !isTakenAsNormal(gas);
        };
        if (m_rules->typicalPpm ? timesTypical(highest) <= 1 : std::ranges::none_of(judgedGases, isRaised)) {
            return {};
        }
        const Gas gas = m_rules->typicalPpm || isTakenAsNormal(m_status.leadingGas()) ? highest : m_status.leadingGas();
        const double levelPpm = m_status.findings[gas]->levelPpm;
        GasGrade grade{Band::Fair,
                       Ground::Raised,
                       gas,
                       levelPpm,
                       levelPpm / timesTypical(gas),
                       planning::severityBeyond(timesTypical(highest)) / 4};
        if (const auto accepted = m_rules->acceptedPpm[gas]; accepted && levelPpm <= withScatter(*accepted)) {
            grade.ground = Ground::Accepted;
        } else if (isStable(m_levels[gas]) && timesTypical(gas) > 1) {
            grade.ground = Ground::Stable;
        }
        return grade;
    }

    const GradeRules* m_rules;
    GasStatus m_status;
    bool m_isOnline;
    /// Only what lies above the accepted levels.
    Levels m_levels;
};

} // namespace

GasGrade gradeOf(const GasHistory& history, Instant time, const GradeRules& rules) {
    return Grader(history, time, rules).grade();
}

} // namespace remanence::diagnostics
