#include "core/engines/diagnostics/frequency_response.h"

#include "core/engines/numerics/statistics.h"

#include <algorithm>
#include <cmath>

namespace remanence::diagnostics {
namespace {

constexpr std::size_t fewestPoints = 4;
/// Of a band's width, in logarithms.
constexpr double leastSharedPart = 0.5;
constexpr double highestCoefficient = 10;
constexpr double leastProminenceDb = 3;
constexpr double leastShift = 0.02;
constexpr double widestShift = 0.3;

Sweep between(const Sweep& sweep, double fromHz, double toHz) {
    Sweep part;
    for (std::size_t i = 0; i < sweep.frequencyHz.size(); ++i) {
        // A grid that is meant to meet an edge may miss it by a rounding error.
        if (fromHz * (1 - 1e-9) <= sweep.frequencyHz[i] && sweep.frequencyHz[i] <= toHz * (1 + 1e-9)) {
            part.frequencyHz.push_back(sweep.frequencyHz[i]);
            part.magnitudeDb.push_back(sweep.magnitudeDb[i]);
        }
    }
    return part;
}

double magnitudeAt(const Sweep& sweep, double frequencyHz) {
    const auto& grid = sweep.frequencyHz;
    const auto next =
        static_cast<std::size_t>(std::lower_bound(grid.begin() + 1, grid.end() - 1, frequencyHz) - grid.begin());
    return std::lerp(sweep.magnitudeDb[next - 1], sweep.magnitudeDb[next],
                     std::log(frequencyHz / grid[next - 1]) / std::log(grid[next] / grid[next - 1]));
}

/// Both sweeps on the coarser one's grid, since the other way round would invent detail. Empty with too few points.
std::optional<std::pair<Sweep, Sweep>> onCommonGrid(const Sweep& reference, const Sweep& later, double fromHz,
                                                    double toHz) {
    if (std::min(reference.frequencyHz.size(), later.frequencyHz.size()) < fewestPoints) {
        return std::nullopt;
    }
    fromHz = std::max({fromHz, reference.frequencyHz.front(), later.frequencyHz.front()});
    toHz = std::min({toHz, reference.frequencyHz.back(), later.frequencyHz.back()});
    std::pair both(between(reference, fromHz, toHz), between(later, fromHz, toHz));
    const bool laterIsCoarser = both.second.frequencyHz.size() < both.first.frequencyHz.size();
    const std::vector<double> grid = std::move((laterIsCoarser ? both.second : both.first).frequencyHz);
    for (const auto& [part, whole] : {std::pair(&both.first, &reference), std::pair(&both.second, &later)}) {
        *part = {grid, {}};
        for (const double frequencyHz : grid) {
            part->magnitudeDb.push_back(magnitudeAt(*whole, frequencyHz));
        }
    }
    return grid.size() < fewestPoints ? std::nullopt : std::optional(both);
}

struct Resonance {
    bool isPeak;
    double frequencyHz;
};

/// Turning points from which the curve falls back by so much on both sides.
std::vector<Resonance> resonancesOf(const Sweep& sweep, double prominenceDb) {
    const auto& level = sweep.magnitudeDb;
    std::vector<Resonance> found;
    std::optional<bool> rising;
    for (std::size_t i = 0, highest = 0, lowest = 0; i < level.size(); ++i) {
        highest = level[i] > level[highest] ? i : highest;
        lowest = level[i] < level[lowest] ? i : lowest;
        const bool pastPeak = rising != false && level[highest] - level[i] >= prominenceDb;
        if (pastPeak || (rising != true && level[i] - level[lowest] >= prominenceDb)) {
            if (rising) {
                found.push_back({pastPeak, sweep.frequencyHz[pastPeak ? highest : lowest]});
            }
            rising = !pastPeak;
            highest = lowest = i;
        }
    }
    return found;
}

double distance(const Resonance& one, const Resonance& other) {
    return one.isPeak == other.isPeak ? std::abs(std::log(one.frequencyHz / other.frequencyHz)) : HUGE_VAL;
}

/// Only where each is the other's nearest.
const Resonance* partnerOf(const Resonance& resonance, const std::vector<Resonance>& own,
                           const std::vector<Resonance>& others) {
    const auto nearest = [](const Resonance& to, const std::vector<Resonance>& among) {
        return std::ranges::min_element(among, {}, [&to](const Resonance& each) { return distance(each, to); });
    };
    const auto partner = nearest(resonance, others);
    return partner != others.end() && distance(*partner, resonance) <= widestShift &&
                   &*nearest(*partner, own) == &resonance
               ? &*partner
               : nullptr;
}

} // namespace

SweepComparison compareSweeps(const Sweep& reference, const Sweep& later) {
    SweepComparison comparison;
    for (std::size_t band = 0; band < comparison.coefficients.size(); ++band) {
        const double fromHz = bandEdgesHz.at(band);
        const double toHz = bandEdgesHz.at(band + 1);
        const auto both = onCommonGrid(reference, later, fromHz, toHz);
        if (both && std::log(both->first.frequencyHz.back() / both->first.frequencyHz.front()) >=
                        leastSharedPart * std::log(toHz / fromHz)) {
            if (const auto r = numerics::correlation(both->first.magnitudeDb, both->second.magnitudeDb)) {
                comparison.coefficients.at(band) = std::min(highestCoefficient, -std::log10(1 - *r));
            }
        }
    }
    if (const auto both = onCommonGrid(reference, later, bandEdgesHz.front(), bandEdgesHz[3])) {
        std::vector<double> squares;
        std::ranges::transform(both->first.magnitudeDb, both->second.magnitudeDb, std::back_inserter(squares),
                               [](double one, double other) { return (one - other) * (one - other); });
        comparison.deviationDb = std::sqrt(numerics::mean(squares));
    }
    comparison.verdict = deformationOf(comparison.coefficients);
    return comparison;
}

std::optional<Deformation> deformationOf(const BandCoefficients& coefficients) {
    const double low = coefficients[0].value_or(highestCoefficient);
    const double middle = coefficients[1].value_or(highestCoefficient);
    if (low < 0.6) {
        return Deformation::Severe;
    }
    if (low < 1 || middle < 0.6) {
        return Deformation::Obvious;
    }
    if (low < 2 || middle < 1) {
        return Deformation::Slight;
    }
    if (!coefficients[0] || !coefficients[1] || !coefficients[2]) {
        return std::nullopt;
    }
    return std::min(*coefficients[2], coefficients[3].value_or(highestCoefficient)) < 0.6 ? Deformation::CheckHighBand
                                                                                          : Deformation::Normal;
}

std::vector<ResonanceChange> resonanceChanges(const Sweep& reference, const Sweep& later) {
    const auto both = onCommonGrid(reference, later, bandEdgesHz.front(), bandEdgesHz.back());
    if (!both) {
        return {};
    }
    const auto before = resonancesOf(both->first, leastProminenceDb);
    const auto after = resonancesOf(both->second, leastProminenceDb);
    const auto& grid = both->first.frequencyHz;
    // One that has only grown or shrunk past the least prominence is neither new nor gone.
    const auto isFaintIn = [](const Sweep& sweep, const Resonance& resonance) {
        return std::ranges::any_of(resonancesOf(sweep, leastProminenceDb / 2),
                                   [&](const Resonance& faint) { return distance(faint, resonance) <= leastShift; });
    };
    std::vector<ResonanceChange> changes;
    for (const Resonance& old : before) {
        if (const Resonance* partner = partnerOf(old, before, after)) {
            const auto gridSteps =
                std::ranges::lower_bound(grid, old.frequencyHz) - std::ranges::lower_bound(grid, partner->frequencyHz);
            if (distance(old, *partner) > leastShift && std::abs(gridSteps) > 1) {
                changes.push_back({old.isPeak, old.frequencyHz, partner->frequencyHz});
            }
        } else if (!isFaintIn(both->second, old)) {
            changes.push_back({old.isPeak, old.frequencyHz, std::nullopt});
        }
    }
    for (const Resonance& fresh : after) {
        if (partnerOf(fresh, after, before) == nullptr && !isFaintIn(both->first, fresh)) {
            changes.push_back({fresh.isPeak, std::nullopt, fresh.frequencyHz});
        }
    }
    std::ranges::sort(changes, {}, [](const ResonanceChange& change) {
        return change.beforeHz ? *change.beforeHz : *change.afterHz;
    });
    return changes;
}

} // namespace remanence::diagnostics
