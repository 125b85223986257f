#pragma once

#include "core/engines/series/instant.h"

#include <QDateTime>
#include <QTimeZone>
#include <memory>
#include <optional>
#include <vector>

namespace remanence {

/// What a wall clock shows, counted from its own 1970.
using LocalTime = std::chrono::local_time<Duration>;

/// A time zone that is quick enough for millions of rows, and that never settles a clock change silently.
class Zone {
public:
    Zone();
    /// An IANA name or a fixed offset such as UTC+02:00. Refuses any other.
    explicit Zone(const QString& name);

    [[nodiscard]] const QString& name() const { return m_name; }

    [[nodiscard]] LocalTime toLocal(Instant time) const;

    /// The instants at which the clock shows a time: none in the skipped hour, two in the repeated one.
    struct Candidates {
        int count = 0;
        Instant earlier;
        Instant later;
    };

    [[nodiscard]] Candidates toInstants(LocalTime local) const;
    /// The first instant at which the clock shows this time or a later one.
    [[nodiscard]] Instant firstInstant(LocalTime local) const;
    [[nodiscard]] Instant startOfDay(Instant time) const;

    /// The wall clock's reading, labelled as UTC so that Qt applies no zone of its own.
    [[nodiscard]] QDateTime wallClock(Instant time) const;
    [[nodiscard]] Instant fromWallClock(QDate date, QTime time = QTime(0, 0)) const;

private:
    struct Rule {
        Instant from;
        Duration offset;
    };

    [[nodiscard]] Duration offsetAt(Instant time) const;

    QString m_name;
    std::shared_ptr<const std::vector<Rule>> m_rules;
};

Instant now();

/// 2024-01-31T13:00:00Z, with milliseconds only where there are any.
QString isoText(Instant time);
std::optional<Instant> fromIsoText(const QString& text);

} // namespace remanence
