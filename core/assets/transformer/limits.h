#pragma once

#include "core/assets/transformer/thermal_run.h"
#include "core/engines/thermal/exceedances.h"

namespace remanence {

/// So long does a passed limit call for work.
inline constexpr Years overloadMemory{1};

struct Limit {
    Channel quantity;
    QString label;
    double value;
    /// Passing it risks damage at once, and not only faster ageing.
    bool alarm;
};

struct PassedLimit {
    /// The stretch above the quantity's lowest limit.
    thermal::Exceedance exceedance;
    Limit lowest;
    Limit highest;
    bool alarm;
};

struct LimitCheck {
    /// For each quantity from the lowest up.
    std::vector<Limit> limits;
    /// In order of time.
    std::vector<PassedLimit> passed;
    /// The same for the measured temperatures, whatever the model says.
    std::vector<PassedLimit> passedAsMeasured;
    double bubbleC = 0;
    std::vector<UsedInput> inputs;
    std::vector<Note> notes;
};

LimitCheck compareWithLimits(const AssetRecords& records, const ThermalRun& run, const Record& given);

} // namespace remanence
