#include "core/engines/diagnostics/estimate.h"

#include "core/engines/numerics/statistics.h"

#include <algorithm>
#include <span>
#include <tuple>

namespace remanence::diagnostics {
namespace {

/// Times in years before the latest reading, and values that scatter by one.
struct Point {
    double years;
    double value;
};

using Points = std::span<const Point>;

std::vector<Point> pointsOf(const Series& readings, const Scatter& scatter) {
    std::vector<Point> points(readings.size());
    for (std::size_t i = 0; i < readings.size(); ++i) {
        points[i] = {Years(readings.time[i] - readings.time.back()).count(), scatter.standardised(readings.value[i])};
    }
    return points;
}

/// By least squares, a point at a time.
class Line {
public:
    Line() = default;

    explicit Line(Points points) {
        for (const Point& point : points) {
            add(point);
        }
    }

    void add(const Point& point) {
        const double offYears = point.years - m_mean.years;
        ++m_count;
        m_mean.years += offYears / m_count;
        m_mean.value += (point.value - m_mean.value) / m_count;
        m_squares += offYears * (point.years - m_mean.years);
        m_products += offYears * (point.value - m_mean.value);
    }

    [[nodiscard]] double mean() const { return m_mean.value; }

    [[nodiscard]] double slope() const { return m_squares > 0 ? m_products / m_squares : 0; }

    [[nodiscard]] double slopeErrors() const { return slope() * std::sqrt(m_squares); }

    /// With only a `share` of its slope believed.
    [[nodiscard]] double at(double years, double share = 1) const {
        return m_mean.value + share * slope() * (years - m_mean.years);
    }

    [[nodiscard]] double varianceAt(double years, double share = 1) const {
        return 1 / m_count + (m_squares > 0 ? std::pow(share * (years - m_mean.years), 2) / m_squares : 0);
    }

    /// Whether a further reading lies where the line expects it.
    [[nodiscard]] bool explains(const Point& point) const {
        return std::abs(point.value - at(point.years)) < realFrom * std::sqrt(1 + varianceAt(point.years));
    }

private:
    double m_count = 0;
    Point m_mean{0, 0};
    double m_squares = 0;
    double m_products = 0;
};

struct Step {
    std::size_t readingsAfter = 0;
    double errors = 0;
};

/// The split at which the means of the two sides differ most plainly.
Step plainestStep(Points points) {
    const auto count = static_cast<double>(points.size());
    const double total = Line(points).mean() * count;
    Step plainest;
    double later = 0;
    for (std::size_t after = 1; after < points.size(); ++after) {
        later += points[points.size() - after].value;
        const auto share = static_cast<double>(after);
        const double errors =
            (later / share - (total - later) / (count - share)) / std::sqrt(1 / share + 1 / (count - share));
        if (std::abs(errors) > std::abs(plainest.errors)) {
            plainest = {after, errors};
        }
    }
    return plainest;
}

/// The latest readings that one line explains, from the last step on.
Points presentRun(Points points) {
    Line line(points.last(1));
    std::size_t count = 1;
    for (; count < points.size() && line.explains(points[points.size() - count - 1]); ++count) {
        line.add(points[points.size() - count - 1]);
    }
    const Step step = plainestStep(points.last(count));
    const bool isStep = std::abs(step.errors) >= realFrom && std::abs(step.errors) > std::abs(line.slopeErrors());
    return isStep ? presentRun(points.last(step.readingsAfter)) : points.last(count);
}

bool agree(const Line& known, const Point& point) {
    constexpr double mostErrors = 2.5;
    return std::abs(point.value - known.mean()) < mostErrors * std::sqrt(1 + known.varianceAt(0, 0));
}

/// The first readings that agree, without the latest of all.
Points agreeingFrom(Points points, std::size_t most) {
    Line line(points.first(1));
    std::size_t count = 1;
    for (; count < std::min(most, points.size()) && agree(line, points[count]); ++count) {
        line.add(points[count]);
    }
    return points.first(count);
}

/// A first reading gives way to those after it, where they soon followed and have agreed for years.
Points earlyReadings(Points points) {
    constexpr std::size_t most = 3;
    if (points.size() > 2 && agreeingFrom(points, 2).size() == 1) {
        const Points later = agreeingFrom(points.subspan(1), points.size());
        const double stoodYears = later.back().years - later.front().years;
        if (stoodYears >= 2 * std::max(0.95, points[1].years - points[0].years)) {
            points = points.subspan(1);
        }
    }
    return agreeingFrom(points, std::min(most, points.size() - 1));
}

void estimateRise(Estimate& found, const Series& readings, Points points) {
    constexpr double spanYears = 2.2;
    std::size_t count = std::min<std::size_t>(2, points.size());
    while (count < points.size() && points[points.size() - count - 1].years > -spanYears) {
        ++count;
    }
    Line inOwnUnit;
    for (std::size_t i = points.size() - count; i < points.size(); ++i) {
        inOwnUnit.add({points[i].years, readings.value[i]});
    }
    // A few weeks are not carried on over a year.
    found.rise = inOwnUnit.slope() * std::min(1.0, -points[points.size() - count].years);
    found.riseErrors = Line(points.last(count)).slopeErrors();
}

} // namespace

Estimate estimate(const Series& readings, const Scatter& scatter, int worse) {
    constexpr std::size_t mostForLevel = 6;
    const std::vector<Point> points = pointsOf(readings, scatter);
    const Points run = presentRun(points);
    const Points early = earlyReadings(points);
    const auto inOwnUnit = [&scatter](double standard, double variance) {
        return std::pair(scatter.valueOf(standard),
                         scatter.valueOf(standard + std::sqrt(variance)) - scatter.valueOf(standard));
    };

    // A slope is believed as far as it stands out from the scatter.
    const Points recent = run.last(std::min(run.size(), mostForLevel));
    const Line line(recent);
    const double believed = std::max(0.0, 1 - 1 / std::max(1.0, std::pow(line.slopeErrors(), 2)));
    const auto [lowest, highest] = std::ranges::minmax(recent, {}, &Point::value);
    const double level = std::clamp(line.at(0, believed), lowest.value, highest.value);
    const double baseline = Line(early).mean();
    const double baselineVariance = 1 / static_cast<double>(early.size());

    Estimate found;
    std::tie(found.level, found.levelError) = inOwnUnit(level, line.varianceAt(0, believed));
    std::tie(found.baseline, found.baselineError) = inOwnUnit(baseline, baselineVariance);
    found.baselineReadings = early.size();
    const auto firstEarly = static_cast<std::size_t>(early.data() - points.data());
    found.baselineUntil = readings.time[firstEarly + early.size() - 1];

    found.changeErrors = (level - baseline) / std::sqrt(line.varianceAt(0, believed) + baselineVariance);
    const double trend = Line(Points(points).subspan(firstEarly)).slopeErrors();
    if (trend * found.changeErrors > std::pow(found.changeErrors, 2)) {
        found.changeErrors = trend;
    }
    estimateRise(found, readings, points);

    const Line ofRun(run);
    const double runErrors = worse * ofRun.slopeErrors();
    const double runRise = -worse * ofRun.slope() * run.front().years;
    found.runSince = readings.time[points.size() - run.size()];
    found.mayBeWorsening = runErrors >= 2.5 || (runErrors >= 1 && runRise >= 2);
    found.isLoneStep = run.size() == 1 && points.size() > 1;
    return found;
}

Scatter scatterShownBy(const Series& readings, const Scatter& usual) {
    constexpr std::size_t fewest = 7;
    constexpr double weightOfUsual = 4;
    constexpr double mostTimes = 2.5;
    if (readings.size() < fewest) {
        return usual;
    }
    // Each reading against the line between its neighbours. The median passes over a step or a slip.
    const std::vector<Point> points = pointsOf(readings, usual);
    std::vector<double> residuals;
    for (std::size_t i = 1; i + 1 < points.size(); ++i) {
        const double part = (points[i].years - points[i - 1].years) / (points[i + 1].years - points[i - 1].years);
        const double expected = std::lerp(points[i - 1].value, points[i + 1].value, part);
        residuals.push_back(std::abs(points[i].value - expected) / std::hypot(1.0, part, 1 - part));
    }
    const double shown = 1.4826 * numerics::median(residuals);
    const auto count = static_cast<double>(residuals.size());
    return usual.times(
        std::clamp(std::sqrt((weightOfUsual + count * shown * shown) / (weightOfUsual + count)), 1.0, mostTimes));
}

double trendErrors(const Series& readings, const Scatter& scatter, std::size_t count) {
    return Line(Points(pointsOf(readings, scatter)).last(count)).slopeErrors();
}

} // namespace remanence::diagnostics
