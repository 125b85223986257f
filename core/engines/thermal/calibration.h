#pragma once

#include "core/engines/thermal/models.h"

namespace remanence::thermal {

/// Measured top-oil at the samples of a duty that are fit to be compared with a model.
struct Observations {
    std::vector<std::size_t> samples;
    std::vector<double> topOilC;

    [[nodiscard]] std::size_t size() const { return samples.size(); }

    [[nodiscard]] Observations first(std::size_t count) const;
};

/// Without the first hours of the record and after each gap, while the model still remembers its assumed start.
Observations observationsOf(const Duty& duty, const Series& measuredTopOilC, Hours longestInterval);

enum class Constant { TopOilRise, OilTimeConstant, OilExponent, LossRatio, WindCoefficient, HotSpotGradient };

double valueOf(const Unit& unit, Constant constant);
void setConstant(Unit& unit, Constant constant, double value);

struct FittedConstant {
    Constant constant;
    double standardError;
};

enum class Objection { TooLittleData, LoadDoesNotExplain, Absurd, Imprecise };

struct Calibration {
    /// With one, nothing else here may be used but `loadCorrelation`.
    std::optional<Objection> objection;
    Unit unit;
    std::vector<FittedConstant> constants;
    /// Between load and the oil's rise over ambient.
    std::optional<double> loadCorrelation;
    /// The first observation that was held out, and the errors from there on.
    std::size_t firstHeldOut = 0;
    double rmsErrorBeforeK = 0;
    double rmsErrorAfterK = 0;
};

/// Fits the oil's constants to the first 70 % of the observations, and scores them on the rest.
/// `thorough` also tries the exponent, the loss ratio and the wind, and keeps each that the data can tell apart.
Calibration calibrate(const Duty& duty, const Observations& observed, const Unit& nameplate, const Stepping& stepping,
                      bool thorough = true);

/// Adds the rated hot-spot gradient to a calibration, fitted to the measured hot-spot over the measured top-oil. It
/// adds nothing where those are too few or do not follow the load.
void calibrateGradient(Calibration& calibration, const Duty& duty, const Observations& observed,
                       const Series& measuredHotSpotC, const Stepping& stepping);

struct CoolingFault {
    Instant since;
    /// How much hotter the oil has run since then, on average.
    double excessK;
};

/// On each of the last days, without which there is no fault.
bool runsHot(const Duty& duty, const Observations& observed, const Unit& calibrated, const Stepping& stepping);

/// A rise of measured over calibrated top-oil that has lasted for days, and still does.
std::optional<CoolingFault> findCoolingFault(const Duty& duty, const Observations& observed, const Unit& calibrated,
                                             const Stepping& stepping);

// The same in two steps, for a record that is read in parts.

/// Measured less calibrated top-oil.
Series excessOverModelK(const Duty& duty, const Observations& observed, const Unit& calibrated,
                        const Stepping& stepping);
std::optional<CoolingFault> findCoolingFault(const Series& excessK);

} // namespace remanence::thermal
