#pragma once

#include "core/engines/numerics/vector_maths.h"
#include "core/engines/thermal/duty.h"

#include <functional>

namespace remanence::loading {

/// An Ornstein-Uhlenbeck process about zero.
struct Fluctuation {
    double deviationPu;
    Hours correlationTime;
};

/// A batch of such paths, stepped exactly, each starting anywhere in its stationary distribution.
class FluctuatingLoads {
public:
    FluctuatingLoads(const Fluctuation& fluctuation, Minutes step, std::uint64_t seed, std::uint64_t batch);

    const numerics::Batch& nextAbout(double meanPu);

private:
    numerics::BatchNormals m_normals;
    double m_kept;
    double m_freshPu;
    numerics::Batch m_offsetPu{};
    numerics::Batch m_loadPu{};
};

/// How a simulation is run. Nothing here but the seed changes its result.
struct Run {
    std::uint64_t seed = 1;
    unsigned threads = 1;
    /// Called now and then from any thread, with the share that is done. It may throw to stop the work.
    std::function<void(double)> report = [](double) {};

    /// The same run, as the part of a larger job from one share to another.
    [[nodiscard]] Run part(double from, double to) const;
};

/// A record's last year, taken apart.
struct LoadShape {
    /// The mean of each hour of the day in UTC, in the month of highest load.
    std::vector<double> peakDayPu;
    /// What is left without the daily, weekly and seasonal shape. Empty where nothing is.
    std::optional<Fluctuation> fluctuation;
};

/// Empty for a record that does not cover each hour of the day several times.
std::optional<LoadShape> shapeOf(const thermal::Duty& duty);

} // namespace remanence::loading
