#pragma once

#include "core/engines/series/instant.h"

#include <optional>
#include <vector>

namespace remanence::planning {

/// What one incident adds to its asset's figures for a period.
struct OutageShare {
    /// It starts in the period, and no earlier outage of the asset was still going on.
    bool counts = false;
    /// Within the period, without the time that an earlier outage covers.
    Hours out{};
};

/// One share for each of an asset's outages, which may come in any order. The period's end does not belong to it.
std::vector<OutageShare> outageShares(const std::vector<Period>& outages, Period period);

struct Indices {
    /// Outages a year.
    double saifi = 0;
    /// Hours out a year.
    double saidiH = 0;

    /// The mean length of an outage; empty without one.
    [[nodiscard]] std::optional<double> caidiH() const {
        return saifi > 0 ? std::optional(saidiH / saifi) : std::nullopt;
    }

    [[nodiscard]] double asai() const { return 1 - saidiH / hoursPerYear; }

    /// `weight` is the share of all assets, or of all customers, that the outage concerns.
    void add(const OutageShare& share, Years period, double weight = 1);
};

} // namespace remanence::planning
