#include "core/engines/diagnostics/fault_family.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace remanence::diagnostics {

const FamilyCoefficients fittedFamilyCoefficients{{
    {-1.6461, 0.7512, -0.1214, -0.0539, -0.4276, -0.1483, -0.2245, -1.0631, -0.7226, -0.7562, 1.1203, 0.1160},
    {1.2047, -0.1618, -0.7089, 0.0690, -0.2813, 1.0829, 0.8824, 1.0123, 0.0494, -0.1276, -0.6118, 0.1330},
    {0.4414, -0.5894, 0.8303, -0.0151, 0.7089, -0.9346, -0.6579, 0.0508, 0.6731, 0.8838, -0.5085, -0.2490},
}};

std::optional<FamilyFeatures> familyFeaturesOf(const Gases& ppm) {
    constexpr double detectionLimitPpm = 0.5;
    std::array<double, faultGases.size()> levels{};
    double sum = 0;
    double meanLogarithm = 0;
    for (std::size_t i = 0; i < levels.size(); ++i) {
        const auto level = ppm[faultGases.at(i)];
        if (!level) {
            return std::nullopt;
        }
        levels.at(i) = std::max(*level, detectionLimitPpm);
        sum += levels.at(i);
        meanLogarithm += std::log(levels.at(i)) / static_cast<double>(levels.size());
    }
    FamilyFeatures features{1};
    for (std::size_t i = 0; i < levels.size(); ++i) {
        features.at(1 + i) = std::log(levels.at(i)) - meanLogarithm;
        features.at(1 + levels.size() + i) = levels.at(i) / sum;
    }
    features.back() = meanLogarithm;
    return features;
}

std::array<double, likelyFamilies.size()> familyProbabilities(const FamilyFeatures& features,
                                                              const FamilyCoefficients& coefficients) {
    std::array<double, likelyFamilies.size()> odds{};
    std::ranges::transform(coefficients, odds.begin(), [&features](const FamilyFeatures& weights) {
        return std::exp(std::inner_product(weights.begin(), weights.end(), features.begin(), 0.0));
    });
    const double sum = std::reduce(odds.begin(), odds.end());
    std::ranges::for_each(odds, [sum](double& each) { each /= sum; });
    return odds;
}

std::optional<LikeliestFamily> likeliestFamily(const Gases& ppm) {
    const auto features = familyFeaturesOf(ppm);
    if (!features) {
        return std::nullopt;
    }
    const auto probabilities = familyProbabilities(*features, fittedFamilyCoefficients);
    const auto* const likeliest = std::ranges::max_element(probabilities);
    // Some hundred cases with noisy labels can vouch for no more.
    constexpr double surest = 0.99;
    return LikeliestFamily{static_cast<std::size_t>(likeliest - probabilities.begin()), std::min(*likeliest, surest)};
}

} // namespace remanence::diagnostics
