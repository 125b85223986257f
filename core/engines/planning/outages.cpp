#include "core/engines/planning/outages.h"

#include <algorithm>
#include <numeric>

namespace remanence::planning {

std::vector<OutageShare> outageShares(const std::vector<Period>& outages, Period period) {
    std::vector<std::size_t> order(outages.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, [&outages](std::size_t a, std::size_t b) {
        return std::pair(outages[a].start, outages[b].end) < std::pair(outages[b].start, outages[a].end);
    });
    std::vector<OutageShare> shares(outages.size());
    Instant outUntil = Instant::min();
    for (const std::size_t i : order) {
        const auto [start, end] = outages[i];
        shares[i] = {start >= outUntil && start >= period.start && start < period.end,
                     std::max(Duration{0}, std::min(end, period.end) - std::max({start, outUntil, period.start}))};
        outUntil = std::max(outUntil, end);
    }
    return shares;
}

void Indices::add(const OutageShare& share, Years period, double weight) {
    saifi += share.counts ? weight / period.count() : 0;
    saidiH += weight * share.out.count() / period.count();
}

} // namespace remanence::planning
