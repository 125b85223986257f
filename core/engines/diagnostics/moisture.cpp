#include "core/engines/diagnostics/moisture.h"

#include <cmath>

namespace remanence::diagnostics {

namespace {

constexpr double zeroCelsiusK = 273.15;

/// The a and b of 10^(a − b / T), which is the most water that a fluid holds, in mg/kg.
std::pair<double, double> solubilityOf(Fluid fluid) {
    constexpr std::array<std::pair<double, double>, 4> byFluid{
        {{7.0895, 1567}, {5.3318, 684}, {5.6614, 695.74}, {6.2906, 1187}}};
    return byFluid.at(static_cast<std::size_t>(isNaturalEster(fluid) ? Fluid::NaturalEster : fluid));
}

} // namespace

double relativeSaturation(double waterPpm, double temperatureC, Fluid fluid) {
    const auto [a, bK] = solubilityOf(fluid);
    return waterPpm / std::pow(10, a - bK / (temperatureC + zeroCelsiusK));
}

double saturationTemperatureC(double waterPpm, Fluid fluid) {
    const auto [a, bK] = solubilityOf(fluid);
    return bK / (a - std::log10(waterPpm)) - zeroCelsiusK;
}

double paperMoisturePercent(double relativeSaturation, double temperatureC) {
    const double kelvin = temperatureC + zeroCelsiusK;
    const double atmospheres = relativeSaturation * std::exp(9.3876 - 3826.36 / (kelvin - 45.47)) / 0.101325;
    return 2.173e-5 * std::pow(atmospheres, 0.6685) * std::exp(4725.6 / kelvin);
}

} // namespace remanence::diagnostics
