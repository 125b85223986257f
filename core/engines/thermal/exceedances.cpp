#include "core/engines/thermal/exceedances.h"

#include "core/engines/series/scans.h"

namespace remanence::thermal {

std::vector<Exceedance> findExceedances(std::span<const Instant> time, std::span<const double> values, double limit,
                                        Hours longestInterval) {
    std::vector<Exceedance> found;
    for (auto i = firstAbove(values, limit); i < values.size(); i = firstAbove(values, limit, i + 1)) {
        const bool continuous = i > 0 && time[i] - time[i - 1] <= longestInterval;
        if (!continuous || found.empty() || found.back().period.end != time[i - 1]) {
            found.push_back({{continuous ? time[i - 1] : time[i], time[i]}, values[i], time[i]});
        }
        Exceedance& current = found.back();
        current.period.end = time[i];
        if (values[i] > current.peak) {
            current.peak = values[i];
            current.peakTime = time[i];
        }
    }
    return found;
}

} // namespace remanence::thermal
