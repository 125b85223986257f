#pragma once

#include <array>
#include <optional>
#include <vector>

namespace remanence::diagnostics {

struct Sweep {
    /// Rising.
    std::vector<double> frequencyHz;
    std::vector<double> magnitudeDb;
};

/// The low, middle and high band of DL/T 911 lie between these, and then a top band, in which small windings show.
inline constexpr std::array bandEdgesHz{1e3, 1e5, 6e5, 1e6, 2e6};

/// In rising order of concern.
enum class Deformation { Normal, CheckHighBand, Slight, Obvious, Severe };

using BandCoefficients = std::array<std::optional<double>, 4>;

struct SweepComparison {
    /// Empty for a band that the sweeps do not share, or in which one is flat.
    BandCoefficients coefficients;
    /// The RMS difference over what they share of the standard's three bands.
    std::optional<double> deviationDb;
    std::optional<Deformation> verdict;
};

SweepComparison compareSweeps(const Sweep& reference, const Sweep& later);

/// The top band may be missing. Any other missing band can leave a winding deformed, but never normal.
std::optional<Deformation> deformationOf(const BandCoefficients& coefficients);

/// One that is new has no frequency before, and one that has vanished none after.
struct ResonanceChange {
    bool isPeak;
    std::optional<double> beforeHz;
    std::optional<double> afterHz;
};

std::vector<ResonanceChange> resonanceChanges(const Sweep& reference, const Sweep& later);

} // namespace remanence::diagnostics
