#include "core/engines/series/scans.h"

#include <bit>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <queue>

namespace remanence {
namespace {

/// Each is looked at as a whole and without a branch, which the compiler turns into vector instructions.
constexpr std::size_t blockSamples = 32;

/// `misfit` gives zero for a place that is not sought.
template <typename Misfit>
std::size_t firstMisfit(std::size_t from, std::size_t end, const Misfit& misfit) {
    for (; from + blockSamples <= end; from += blockSamples) {
        decltype(misfit(from)) any = 0;
        for (std::size_t i = 0; i < blockSamples; ++i) {
            any |= misfit(from + i);
        }
        if (any != 0) {
            break;
        }
    }
    while (from < end && misfit(from) == 0) {
        ++from;
    }
    return from;
}

std::uint64_t isAbove(double value, double level) {
    return std::bit_cast<std::uint64_t>(value > level ? 1.0 : 0.0);
}

} // namespace

std::size_t firstAbove(std::span<const double> values, double level, std::size_t from) {
    return firstMisfit(from, values.size(), [=](std::size_t i) { return isAbove(values[i], level); });
}

bool anyBeyond(std::span<const double> values, double level) {
    return firstMisfit(0, values.size(), [=](std::size_t i) { return isAbove(std::abs(values[i]), level); }) <
           values.size();
}

std::optional<double> nearHighest(std::span<const double> values, std::size_t oneIn) {
    const auto known = std::accumulate(values.begin(), values.end(), std::size_t{},
                                       [](std::size_t sum, double value) { return sum + (std::isnan(value) ? 0 : 1); });
    std::priority_queue<double, std::vector<double>, std::greater<>> highest({},
                                                                             std::vector(1 + known / oneIn, -HUGE_VAL));
    for (auto i = firstAbove(values, highest.top()); i < values.size(); i = firstAbove(values, highest.top(), i + 1)) {
        highest.pop();
        highest.push(values[i]);
    }
    return known > 0 ? std::optional(highest.top()) : std::nullopt;
}

std::size_t endOfEvenSteps(std::span<const Instant> time, std::size_t first) {
    const Duration step = time[first] - time[first - 1];
    return firstMisfit(first + 1, time.size(), [=](std::size_t i) {
        return static_cast<std::uint64_t>((time[i] - time[i - 1] - step).count());
    });
}

} // namespace remanence
