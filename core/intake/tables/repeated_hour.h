#pragma once

#include "core/intake/tables/reader.h"

namespace remanence::intake {

/// When clocks go back, an hour of local times comes twice. Such samples wait here until the order of the whole
/// file shows which came first.
class RepeatedHour {
public:
    /// Call for every row.
    void observe(LocalTime wallClock);
    /// A missing value, as NaN, still keeps its place in the order.
    void defer(std::size_t track, const Zone::Candidates& instants, double value, qint64 line);
    void release(SampleSink& sink, Duration shift, Reading& reading);

private:
    struct Waiting {
        Zone::Candidates instants;
        double value;
        qint64 line;
    };

    std::optional<LocalTime> m_previous;
    qint64 m_stepsForward = 0;
    qint64 m_stepsBack = 0;
    /// By track and year.
    std::map<std::pair<std::size_t, int>, std::vector<Waiting>> m_waiting;
};

} // namespace remanence::intake
