#include "core/engines/loading/random_load.h"

#include "core/engines/numerics/statistics.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace remanence::loading {
namespace {

constexpr int fewestDays = 7;
constexpr Days season{30};

/// Takes from each value the mean of its group, and returns those means.
std::map<long, double> removeMeans(std::vector<double>& values, const std::vector<long>& groups) {
    std::map<long, double> means;
    std::map<long, double> counts;
    for (std::size_t i = 0; i < values.size(); ++i) {
        means[groups[i]] += (values[i] - means[groups[i]]) / ++counts[groups[i]];
    }
    for (std::size_t i = 0; i < values.size(); ++i) {
        values[i] -= means[groups[i]];
    }
    return means;
}

/// From the correlation at the first lag where it has clearly fallen, since the shortest lags show mostly the meter.
std::optional<Hours> correlationTimeOf(const Series& residuals) {
    std::vector<double> intervalsH;
    for (std::size_t i = 1; i < residuals.size(); ++i) {
        intervalsH.push_back(Hours(residuals.time[i] - residuals.time[i - 1]).count());
    }
    const Hours interval(numerics::median(intervalsH));
    const std::span values(residuals.value);
    for (std::size_t lag = 1; 4 * lag < values.size(); lag += (lag + 1) / 2) {
        const auto r = numerics::correlation(values.first(values.size() - lag), values.subspan(lag));
        if (r < 0.7) {
            return r ? std::optional(-static_cast<double>(lag) * interval / std::log(std::max(0.05, *r)))
                     : std::nullopt;
        }
    }
    return std::nullopt;
}

} // namespace

FluctuatingLoads::FluctuatingLoads(const Fluctuation& fluctuation, Minutes step, std::uint64_t seed,
                                   std::uint64_t batch)
    : m_normals(seed, batch), m_kept(std::exp(-step / fluctuation.correlationTime)),
      m_freshPu(fluctuation.deviationPu * std::sqrt(1 - m_kept * m_kept)) {
    std::ranges::transform(m_normals.next(), m_offsetPu.begin(),
                           [&fluctuation](double normal) { return fluctuation.deviationPu * normal; });
}

const numerics::Batch& FluctuatingLoads::nextAbout(double meanPu) {
    // Copies, which the compiler knows to overlap nothing.
    const numerics::Batch normals = m_normals.next();
    const double kept = m_kept;
    const double freshPu = m_freshPu;
    for (std::size_t path = 0; path < numerics::pathsInBatch; ++path) {
        m_offsetPu[path] = kept * m_offsetPu[path] + freshPu * normals[path];
        m_loadPu[path] = meanPu + m_offsetPu[path];
    }
    return m_loadPu;
}

Run Run::part(double from, double to) const {
    return {seed, threads, [whole = report, from, to](double share) { whole(std::lerp(from, to, share)); }};
}

std::optional<LoadShape> shapeOf(const thermal::Duty& duty) {
    using namespace std::chrono;
    Series load;
    std::vector<long> seasons;
    std::vector<long> daysOfWeek;
    std::vector<long> hoursOfSeason;
    std::map<long, double> samplesByHour;
    for (std::size_t i = 0; i < duty.time.size(); ++i) {
        if (const Instant time = duty.time[i]; duty.energised[i] != 0 && duty.time.back() - time < Days{360}) {
            const long hour = static_cast<long>(floor<hours>(time - floor<days>(time)).count());
            load.add(time, duty.loadPu[i]);
            seasons.push_back(static_cast<long>((duty.time.back() - time) / season));
            hoursOfSeason.push_back(24 * seasons.back() + hour);
            daysOfWeek.push_back(weekday(floor<days>(time)).c_encoding());
            ++samplesByHour[hour];
        }
    }
    if (samplesByHour.size() < 24 || load.time.back() - load.time.front() < Days{fewestDays - 0.1}) {
        return std::nullopt;
    }
    Series residuals = load;
    const std::map<long, double> byHour = removeMeans(residuals.value, hoursOfSeason);
    removeMeans(residuals.value, daysOfWeek);

    LoadShape shape;
    for (long first = 0; first <= byHour.rbegin()->first; first += 24) {
        std::vector<double> dayPu;
        std::transform(byHour.lower_bound(first), byHour.lower_bound(first + 24), std::back_inserter(dayPu),
                       [](const auto& hour) { return hour.second; });
        if (dayPu.size() == 24 &&
            (shape.peakDayPu.empty() || numerics::mean(dayPu) > numerics::mean(shape.peakDayPu))) {
            shape.peakDayPu = dayPu;
        }
    }
    const double freedom = std::max(0.1, 1 - static_cast<double>(byHour.size()) / static_cast<double>(load.size()));
    const double deviationPu = numerics::standardDeviation(residuals.value) / std::sqrt(freedom);
    if (const auto time = deviationPu > 1e-9 ? correlationTimeOf(residuals) : std::nullopt) {
        shape.fluctuation = {deviationPu, *time};
    }
    return shape.peakDayPu.empty() ? std::nullopt : std::optional(shape);
}

} // namespace remanence::loading
