#pragma once

#include "core/assets/transformer/life.h"
#include "core/engines/loading/growth.h"

namespace remanence {

/// The fields of an asset that make up its scenario.
const QStringList& scenarioKeys();

/// What is not given takes the published case's value.
loading::Scenario scenarioOf(Inputs& inputs, const AssetRecords& records);

/// Empty for a unit without a modelled record.
std::vector<loading::GrownYear> growthOf(const ThermalRun& run, const loading::Scenario& scenario, int years);

/// The life that each year would consume: its thermal loss, and what the governing method finds beyond the thermal law.
std::vector<double> yearlyLifeH(const std::vector<loading::GrownYear>& years, const Life& life);

} // namespace remanence
