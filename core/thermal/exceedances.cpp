#include "core/thermal/exceedances.h"

namespace remanence::thermal {

std::vector<Exceedance> findExceedances(std::span<const Instant> time, std::span<const double> values, double limit,
                                        Hours longestInterval) {
    std::vector<Exceedance> found;
    bool wasAbove = false;
    for (std::size_t i = 0; i < values.size(); ++i) {
        const bool above = values[i] > limit;
        if (above) {
            const bool continuous = i > 0 && time[i] - time[i - 1] <= longestInterval;
            if (!wasAbove || !continuous) {
                found.push_back({{continuous ? time[i - 1] : time[i], time[i]}, values[i], time[i]});
            }
            Exceedance& current = found.back();
            current.period.end = time[i];
            if (values[i] > current.peak) {
                current.peak = values[i];
                current.peakTime = time[i];
            }
        }
        wasAbove = above;
    }
    return found;
}

} // namespace remanence::thermal
