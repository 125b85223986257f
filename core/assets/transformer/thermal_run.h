#pragma once

#include "core/assessment/asset_records.h"
#include "core/assessment/inputs.h"
#include "core/assets/transformer/load_shortages.h"
#include "core/base/refusal.h"
#include "core/engines/ageing/thermal_ageing.h"
#include "core/engines/thermal/models.h"

namespace remanence {

/// Few units survive more.
inline constexpr double hottestCredibleC = 200;

/// A transformer's temperatures and thermal ageing over its record.
struct ThermalRun {
    QString model;
    /// With the model `measured`, load, ambient and top-oil are NaN where they were not measured.
    thermal::Duty duty;
    thermal::Temperatures temperatures;
    bool topOilIsMeasured = false;
    /// Empty where no model was run.
    std::optional<thermal::Unit> unit;
    double assumedAmbientShare = 0;
    ageing::AgeingLaw law;
    ageing::ThermalAgeing ageing;
    /// An overload that happened only once.
    std::optional<Period> oneOff;
    Hours longestInterval{};
    /// Why there are no temperatures.
    std::optional<Shortage> shortage;
    std::vector<UsedInput> inputs;
    std::vector<Note> notes;

    /// Over the same record by another law, which gives a rate for each sample.
    [[nodiscard]] ageing::ThermalAgeing agedAt(std::vector<double> rates) const;
};

/// The choices of a run that belong neither to the asset nor to the fleet.
const Fields& thermalRunSettings();

ageing::AgeingLaw ageingLawOf(Inputs& inputs);

/// `given` holds the fleet's settings, the asset's fields and the run's own choices.
ThermalRun runThermalModel(const AssetRecords& records, const Record& given);

} // namespace remanence
