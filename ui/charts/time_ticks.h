#pragma once

#include "core/base/zone.h"

namespace remanence {

struct TimeTicks {
    std::vector<Instant> times;
    QString format;
};

/// At most `most` round dates or hours of the zone's own clock. QCustomPlot's ticker would put them on those of UTC.
TimeTicks timeTicks(Period period, int most, const Zone& zone);

} // namespace remanence
