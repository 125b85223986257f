#include "core/engines/thermal/agreement.h"

#include <cmath>

namespace remanence::thermal {

std::optional<Agreement> compareWithMeasured(std::span<const Instant> time, std::span<const double> modelledC,
                                             const Series& measuredC, Hours longestInterval) {
    Agreement sums;
    SeriesCursor measured(measuredC);
    for (std::size_t i = 1; i < time.size(); ++i) {
        const Hours interval = time[i] - time[i - 1];
        const auto referenceC = measured.interpolated(time[i], longestInterval);
        if (!referenceC || interval > longestInterval) {
            continue;
        }
        const double errorK = modelledC[i] - *referenceC;
        sums.compared += interval;
        sums.biasK += errorK * interval.count();
        sums.rmsErrorK += errorK * errorK * interval.count();
        for (std::size_t margin = 0; margin < agreementMarginsK.size(); ++margin) {
            sums.shareUnder[margin] += errorK < -agreementMarginsK[margin] ? interval.count() : 0;
            sums.shareOver[margin] += errorK > agreementMarginsK[margin] ? interval.count() : 0;
        }
    }
    const double comparedH = sums.compared.count();
    if (comparedH == 0) {
        return std::nullopt;
    }
    sums.biasK /= comparedH;
    sums.rmsErrorK = std::sqrt(sums.rmsErrorK / comparedH);
    for (std::size_t margin = 0; margin < agreementMarginsK.size(); ++margin) {
        sums.shareUnder[margin] /= comparedH;
        sums.shareOver[margin] /= comparedH;
    }
    return sums;
}

} // namespace remanence::thermal
