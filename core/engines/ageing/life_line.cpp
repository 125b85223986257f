#include "core/engines/ageing/life_line.h"

#include "core/engines/numerics/least_squares.h"

#include <cmath>

namespace remanence::ageing {

std::optional<FittedLine> fitLifeLine(LifeLine::Form form, const std::vector<AgeingTest>& tests) {
    std::vector<double> factorsOfB;
    std::vector<double> logLives;
    for (const AgeingTest& test : tests) {
        factorsOfB.push_back(LifeLine{form, 0, 1}.logLifeH(test.temperatureC));
        logLives.push_back(std::log(test.lifeH));
    }
    const auto fit = numerics::linearFit({factorsOfB}, logLives);
    return fit ? std::optional(FittedLine{
                     {form, fit->estimates[0], fit->estimates[1]}, fit->standardErrors[0], fit->standardErrors[1]})
               : std::nullopt;
}

} // namespace remanence::ageing
