#pragma once

#include "core/engines/diagnostics/scatter.h"
#include "core/engines/series/series.h"

namespace remanence::diagnostics {

/// What is really there, behind the readings of one quantity in one place.
struct Estimate {
    /// Now, and its standard error.
    double level = 0;
    double levelError = 0;
    /// What the early readings agree on, how many those are, and the last of them.
    double baseline = 0;
    double baselineError = 0;
    std::size_t baselineReadings = 0;
    Instant baselineUntil;
    /// The level's distance from the baseline, or the trend of the whole history where that is plainer, in standard
    /// errors. It is positive for a rise, as are the two below.
    double changeErrors = 0;
    /// Within a year, by the readings of the last two.
    double rise = 0;
    double riseErrors = 0;

    /// From here on, the readings lie on one line.
    Instant runSince;
    /// Along that line it gets worse by more than its scatter explains well, and so is not shown to be steady.
    bool mayBeWorsening = false;
    /// The latest reading has left all those before it.
    bool isLoneStep = false;
};

/// `worse` is 1 where a rise is worse, and −1 where a fall is. There must be a reading.
Estimate estimate(const Series& readings, const Scatter& scatter, int worse);

/// A long history may show more scatter than is usual, and is never trusted to show less.
Scatter scatterShownBy(const Series& readings, const Scatter& usual);

/// The slope of the last `count` readings, in standard errors.
double trendErrors(const Series& readings, const Scatter& scatter, std::size_t count);

} // namespace remanence::diagnostics
