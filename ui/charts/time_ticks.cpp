#include "ui/charts/time_ticks.h"

#include "core/base/text.h"

namespace remanence {

TimeTicks timeTicks(Period period, int most, const Zone& zone) {
    TimeTicks ticks;
    const Hours least = period.length() / std::max(1, most);
    const auto add = [&](Instant time) {
        if (period.contains(time)) {
            ticks.times.push_back(time);
        }
    };
    for (const int minutes : {1, 2, 5, 15, 30, 60, 120, 180, 360, 720, 1440, 2880, 7 * 1440, 14 * 1440}) {
        if (const std::chrono::minutes step(minutes); step >= least) {
            const LocalTime first = zone.toLocal(period.start);
            for (LocalTime local = first - first.time_since_epoch() % step; local <= zone.toLocal(period.end);
                 local += step) {
                add(zone.firstInstant(local));
            }
            ticks.format = step < Days{1} ? Text::tr("d MMM HH:mm") : Text::tr("d MMM yyyy");
            return ticks;
        }
    }
    int months = 1;
    for (const int step : {1, 2, 3, 6, 12, 24, 60, 120, 240, 600}) {
        months = Years(months / 12.0) < least ? step : months;
    }
    const int startMonth = 12 * zone.wallClock(period.start).date().year();
    const QDate end = zone.wallClock(period.end).date();
    for (QDate date((startMonth - startMonth % months) / 12, 1, 1); date.isValid() && date <= end;
         date = date.addMonths(months)) {
        add(zone.fromWallClock(date));
    }
    ticks.format = months < 12 ? Text::tr("MMM yyyy") : "yyyy";
    return ticks;
}

} // namespace remanence
