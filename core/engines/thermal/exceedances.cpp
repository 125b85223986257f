#include "core/engines/thermal/exceedances.h"

#include <algorithm>

namespace remanence::thermal {

std::vector<Exceedance> findExceedances(std::span<const Instant> time, std::span<const double> values, double limit,
                                        Hours longestInterval) {
    std::vector<Exceedance> found;
    const auto isAbove = [limit](double value) { return value > limit; };
    for (auto above = values.begin(); (above = std::find_if(above, values.end(), isAbove)) != values.end(); ++above) {
        const auto i = static_cast<std::size_t>(above - values.begin());
        const bool continuous = i > 0 && time[i] - time[i - 1] <= longestInterval;
        if (!continuous || !isAbove(values[i - 1])) {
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
