#include "core/intake/tables/repeated_hour.h"

#include <cmath>
#include <set>

namespace remanence::intake {

void RepeatedHour::observe(LocalTime wallClock) {
    if (m_previous) {
        m_stepsForward += wallClock > *m_previous ? 1 : 0;
        m_stepsBack += wallClock < *m_previous ? 1 : 0;
    }
    m_previous = wallClock;
}

void RepeatedHour::defer(std::size_t track, const Zone::Candidates& instants, double value, qint64 line) {
    const std::chrono::year_month_day date(std::chrono::floor<std::chrono::days>(instants.earlier));
    m_waiting[{track, static_cast<int>(date.year())}].push_back({instants, value, line});
}

void RepeatedHour::release(SampleSink& sink, Duration shift, Reading& reading) {
    const auto [fewer, more] = std::minmax(m_stepsForward, m_stepsBack);
    const bool ordered = more >= 3 * fewer;
    qint64 unpairedLine = 0;
    for (auto& [key, samples] : m_waiting) {
        if (m_stepsBack > m_stepsForward) {
            std::ranges::reverse(samples);
        }
        if (!ordered && samples.size() > 1) {
            throw refusalAt(
                reading.name, samples.front().line,
                fill(Text::tr("this time comes twice when the clocks of %1 go back, and the rows are in no order "
                              "that tells which is meant; export the file in order of time, or in UTC"),
                     reading.zone));
        }
        std::set<Instant> seen;
        bool wentBack = false;
        for (const Waiting& sample : samples) {
            wentBack = wentBack || (!seen.empty() && sample.instants.earlier < *seen.rbegin());
            const bool second = !seen.insert(sample.instants.earlier).second || wentBack;
            if (!std::isnan(sample.value)) {
                sink.add(key.first, (second ? sample.instants.later : sample.instants.earlier) + shift, sample.value,
                         sample.line);
            }
        }
        if (!wentBack && seen.size() == samples.size()) {
            unpairedLine = samples.front().line;
        }
    }
    if (unpairedLine != 0) {
        reading.notes.push_back(
            {"repeated_hour", fill(Text::tr("The hour at line %1 comes twice when the clocks go back, but only "
                                            "once in the file. It was taken as the first."),
                                   unpairedLine)});
    }
}

} // namespace remanence::intake
