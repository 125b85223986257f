#pragma once

#include "core/engines/reliability/transformer.h"
#include "core/engines/series/series.h"

#include <span>

// Oil-paper condenser insulation of current transformers and bushings, by the Cox model of Sakhno and Konogray.
namespace remanence::reliability {

struct TanDeltaReading {
    Instant time;
    double percent;
    std::optional<double> temperatureC;
    std::optional<double> alphaPerK;
};

/// How tan δ of a sound unit of the type grows with age, and with temperature.
struct NaturalAgeing {
    double basePercent;
    double percentPerYear;
    double alphaPerK;

    [[nodiscard]] double percentAt(Years age) const { return basePercent + percentPerYear * age.count(); }
};

struct CorrectedReadings {
    /// At 20 °C, as one median a day.
    Series percent;
    double alphaPerK;
    bool alphaIsFitted = false;
};

/// The readings are in order of time.
CorrectedReadings correctedTo20C(std::span<const TanDeltaReading> readings, double baseAlphaPerK);
/// One for each day in UTC, at its last reading.
Series mediansByDate(const Series& series);

/// Level, change since the first reading, yearly rate and temperature coefficient, each over the natural one.
using Deviations = std::array<double, 4>;

/// The published ones, unless the fleet has fitted its own.
struct CoxCoefficients {
    Deviations estimates{4.09973, 2.21677, 8.26857, 23.52839};
    Deviations standardErrors{1.141208, 1.039463, 3.992332, 8.749141};
};

Deviations deviationsOf(const CorrectedReadings& readings, Instant commissioned, const NaturalAgeing& natural);

/// With each coefficient's error taken as independent, `standardErrors` of them higher.
double hazardRatio(const Deviations& deviations, const CoxCoefficients& coefficients = {}, double standardErrors = 0);

struct Condenser {
    AgeCurve baseline;
    double hazardRatio = 1;

    [[nodiscard]] double survival(Years ahead) const;
    [[nodiscard]] double failureWithinYear() const;
    /// Negative where that level has been passed.
    [[nodiscard]] Years timeUntil(double level) const;
};

} // namespace remanence::reliability
