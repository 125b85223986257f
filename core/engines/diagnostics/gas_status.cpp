#include "core/engines/diagnostics/gas_status.h"

#include "core/engines/diagnostics/medians.h"
#include "core/engines/numerics/statistics.h"

#include <algorithm>
#include <cmath>

namespace remanence::diagnostics {
namespace {

constexpr std::size_t fewestForRate = 3;
constexpr std::size_t mostForRate = 6;
constexpr int fewestMonths = 4;
constexpr int mostMonthsOfShortSpan = 9;
constexpr int mostMonths = 24;

/// With a few days' grace, since calendar months differ in length.
int wholeMonths(Duration span) {
    return static_cast<int>(span / month + 0.1);
}

double slopePerYear(const Series& samples) {
    std::vector<double> years;
    std::ranges::transform(samples.time, std::back_inserter(years),
                           [&samples](Instant time) { return Years(time - samples.time.front()).count(); });
    return numerics::slope(years, samples.value);
}

} // namespace

int GasFinding::status() const {
    if (levelPpm > percentile95Ppm || isRisingFast()) {
        return 3;
    }
    return levelPpm > percentile90Ppm || hasJumped() ? 2 : 1;
}

int GasStatus::status() const {
    int worst = 1;
    for (const auto& finding : findings.values) {
        worst = std::max(worst, finding ? finding->status() : 1);
    }
    return worst;
}

Gases GasStatus::levels() const {
    Gases ppm;
    for (const Gas gas : judgedGases) {
        ppm[gas] = findings[gas] ? std::optional(findings[gas]->levelPpm) : std::nullopt;
    }
    return ppm;
}

Gas GasStatus::leadingGas() const {
    return std::ranges::max(judgedGases, {}, [this](Gas gas) {
        const auto& found = findings[gas];
        return !found ? std::pair(0, 0.0)
                      : std::pair(found->status(),
                                  std::max(found->levelPpm / found->percentile95Ppm,
                                           found->isRisingFast() ? *found->ratePpmYear / *found->rateLimitPpmYear : 0));
    });
}

GasHistory::GasHistory(const std::vector<GasSample>& samples, const Rules& rules) : m_rules(rules) {
    for (std::size_t gas = 0; gas < gasCount; ++gas) {
        Series& levels = m_levels.values.at(gas);
        for (const GasSample& sample : samples) {
            if (const auto ppm = sample.ppm.values.at(gas)) {
                levels.add(sample.time, *ppm);
            }
        }
        if (rules.online) {
            levels = dailyMedians(levels);
        }
    }
    std::vector<const Series*> judged;
    std::ranges::transform(judgedGases, std::back_inserter(judged), [this](Gas gas) { return &m_levels[gas]; });
    m_times = unitedTimes(judged);
}

/// From the first `count` levels.
Series GasHistory::samplesForRate(Gas gas, std::size_t count) const {
    const Series& levels = m_levels[gas];
    const Instant end = levels.time[count - 1];
    const Instant sixthLast = levels.time[count - std::min(count, mostForRate)];
    // Sampling a suspect unit every week must not cost it its rate.
    const bool tooClose = count > mostForRate && wholeMonths(end - sixthLast) < fewestMonths;
    const Series samples =
        m_rules.online || tooClose ? monthlyMedians(levels, end, mostForRate) : within(levels, {sixthLast, end});
    const auto first =
        std::ranges::find_if(samples.time, [end](Instant time) { return wholeMonths(end - time) <= mostMonths; });
    return within(samples, {*first, end});
}

std::optional<GasFinding> GasHistory::findingAt(Gas gas, Instant time, const GasLimits& limits) const {
    const Series& levels = m_levels[gas];
    const std::size_t count = levels.countUntil(time);
    if (count == 0) {
        return std::nullopt;
    }
    const double noisePpm = gas == Gas::C2h2 ? m_rules.acetyleneNoisePpm : 0;
    const double leastLevelPpm = m_rules.online ? noisePpm : 0;
    GasFinding finding{.levelPpm = levels.value[count - 1],
                       .sampled = levels.time[count - 1],
                       .percentile90Ppm = std::max(limits.percentile90Ppm[gas], leastLevelPpm),
                       .percentile95Ppm = std::max(limits.percentile95Ppm[gas], leastLevelPpm),
                       .changeLimitPpm = limits.changePpm[gas] + noisePpm};
    if (count > 1) {
        // To a millionth, so that 2.2 − 1.2 is not over 1.
        finding.changePpm = std::round(1e6 * (finding.levelPpm - levels.value[count - 2])) / 1e6;
    }
    const Series samples = samplesForRate(gas, count);
    const Duration span = samples.time.back() - samples.time.front();
    if (samples.size() >= fewestForRate && wholeMonths(span) >= fewestMonths) {
        const auto& table =
            wholeMonths(span) <= mostMonthsOfShortSpan ? limits.shortRatePpmYear : limits.longRatePpmYear;
        finding.ratePpmYear = slopePerYear(samples);
        finding.rateSince = samples.time.front();
        finding.rateLimitPpmYear = table[gas] + noisePpm / Years(span).count();
    }
    return finding;
}

GasStatus GasHistory::statusAt(Instant time) const {
    GasStatus status{time};
    const std::size_t oxygen = m_levels[Gas::O2].countUntil(time);
    const std::size_t nitrogen = m_levels[Gas::N2].countUntil(time);
    if (oxygen > 0 && nitrogen > 0 && m_levels[Gas::N2].value[nitrogen - 1] > 0) {
        status.oxygenOverNitrogen = m_levels[Gas::O2].value[oxygen - 1] / m_levels[Gas::N2].value[nitrogen - 1];
    }
    const GasLimits limits =
        gasLimits(status.oxygenOverNitrogen,
                  m_rules.commissioned ? std::optional(Years(time - *m_rules.commissioned)) : std::nullopt);
    for (const Gas gas : judgedGases) {
        status.findings[gas] = findingAt(gas, time, limits);
    }
    return status;
}

Instant GasHistory::statusSince() const {
    const int latest = statusAt(m_times.back()).status();
    std::size_t first = latest == 1 ? 0 : m_times.size() - 1;
    while (first > 0 && statusAt(m_times[first - 1]).status() >= latest) {
        --first;
    }
    return m_times[first];
}

} // namespace remanence::diagnostics
