#pragma once

#include "core/engines/diagnostics/fault_types.h"

namespace remanence::diagnostics {

// The family of a fault, by a multinomial logistic fit to 603 published cases with a ridge penalty of 1.

inline constexpr std::array likelyFamilies{FaultFamily::PartialDischarge, FaultFamily::Discharge, FaultFamily::Thermal};

/// One; the five gases' centred logarithms; their shares; and their mean logarithm.
using FamilyFeatures = std::array<double, 12>;
using FamilyCoefficients = std::array<FamilyFeatures, likelyFamilies.size()>;

extern const FamilyCoefficients fittedFamilyCoefficients;

/// Empty unless hydrogen and all four hydrocarbons were measured.
std::optional<FamilyFeatures> familyFeaturesOf(const Gases& ppm);
std::array<double, likelyFamilies.size()> familyProbabilities(const FamilyFeatures& features,
                                                              const FamilyCoefficients& coefficients);

struct LikeliestFamily {
    /// Its place in `likelyFamilies`.
    std::size_t index;
    double probability;
};

std::optional<LikeliestFamily> likeliestFamily(const Gases& ppm);

} // namespace remanence::diagnostics
