#include "core/engines/ageing/correction.h"

#include "core/engines/numerics/statistics.h"

#include <algorithm>
#include <cmath>

namespace remanence::ageing {

std::vector<double> correctedRates(std::span<const double> rates, std::span<const double> hotSpotC,
                                   const Correction& correction) {
    std::vector<double> corrected(rates.size());
    const double slope = correction.slope;
    const double intercept = correction.interceptH / hoursPerYear;
    for (std::size_t i = 0; i < corrected.size(); ++i) {
        const double rate = rates[i];
        const double onLine = slope * rate + intercept;
        const double whenCool = onLine > 0 ? onLine : 0;
        corrected[i] = hotSpotC[i] < correctedBelowC ? whenCool : rate;
    }
    return corrected;
}

PairedTest pairedTest(std::span<const double> thermalH, std::span<const double> referenceH) {
    std::vector<double> differences(thermalH.size());
    std::ranges::transform(thermalH, referenceH, differences.begin(), std::minus());
    const auto count = static_cast<double>(differences.size());
    PairedTest test{numerics::mean(differences), numerics::standardDeviation(differences)};
    const double standardError = test.deviationH / std::sqrt(count);
    test.marginH = numerics::critical95(count - 1) * standardError;
    if (standardError > 1e-12 * std::abs(test.meanH)) {
        test.t = test.meanH / standardError;
        test.p = numerics::twoSidedP(*test.t, count - 1);
    }
    return test;
}

double pairsNeeded(double deviationH, double precisionH) {
    // The normal distribution gives a lower bound, and Student's a few more.
    double count = std::max(2.0, std::floor(std::pow(1.9599 * deviationH / precisionH, 2)));
    while (count < 1e6 && numerics::critical95(count - 1) * deviationH / std::sqrt(count) > precisionH) {
        ++count;
    }
    return count;
}

std::optional<Regression> regress(std::span<const double> thermalH, std::span<const double> referenceH, int degree) {
    const auto count = static_cast<double>(thermalH.size());
    const double freedom = count - degree - 1;
    const auto fit = freedom > 0 ? numerics::polynomialFit(thermalH, referenceH, degree) : std::nullopt;
    if (!fit) {
        return std::nullopt;
    }
    const double totalSquares = std::pow(numerics::standardDeviation(referenceH), 2) * (count - 1);
    Regression regression{*fit, std::max(0.0, totalSquares - fit->squaredError), freedom};
    if (totalSquares > 0 && fit->squaredError > 1e-24 * totalSquares) {
        regression.f = regression.explainedSquares / degree / (fit->squaredError / freedom);
    }
    if (std::ranges::max(fit->leverages) < 1 - 1e-9) {
        double squares = 0;
        for (std::size_t i = 0; i < fit->residuals.size(); ++i) {
            squares += std::pow(fit->residuals[i] / (1 - fit->leverages[i]), 2);
        }
        regression.leaveOneOutErrorH = std::sqrt(squares / count);
    }
    return regression;
}

} // namespace remanence::ageing
