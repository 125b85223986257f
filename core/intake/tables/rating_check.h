#pragma once

#include "core/intake/tables/scheme.h"

#include <cmath>

namespace remanence::intake {

/// Holds each series against its asset's nameplate, which may show that its unit is not the one it seems to have.
class RatingCheck {
public:
    void watch(std::size_t track, const Signal& signal, const Record& nameplate);

    void observe(std::size_t track, double value) {
        Watched& watched = m_tracks[track];
        const double size = std::abs(value);
        watched.values += size > 0 ? 1 : 0;
        watched.unlikely += size > watched.most || (size > 0 && size < watched.least) ? 1 : 0;
    }

    /// Where most of a series' values are unlikely. A few are spikes, which the Data page flags.
    void raiseDoubts(const QString& file) const;

private:
    struct Watched {
        const Signal* signal = nullptr;
        QString asset;
        QString rating;
        double least = 0;
        double most = HUGE_VAL;
        /// What turns a secondary current into the primary one. Zero where it is not known.
        double toPrimary = 0;
        qint64 values = 0;
        qint64 unlikely = 0;
    };

    std::vector<Watched> m_tracks;
};

} // namespace remanence::intake
