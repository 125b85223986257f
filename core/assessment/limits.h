#pragma once

#include "core/assessment/asset_records.h"
#include "core/assessment/inputs.h"
#include "core/assessment/readings.h"
#include "core/assessment/threshold.h"
#include "core/records/limit_rows.h"

namespace remanence {

// The one table of limits: the program's rows, the settings and nameplate fields that those name, and over both the
// planner's own rows.

/// `facts` are what the rows may ask beyond the asset's own values: the reading's `value` and `place`, a `component`
/// that stands for the whole asset, and what a row's levels are multiples of. `inputs` notes the settings that count.
Threshold limitOf(const AssetRecords& records, Inputs& inputs, const QString& quantity,
                  Against against = Against::Level, const Record& facts = {});

/// Whether any row, the program's or the planner's, could give such a limit. It is much quicker than asking for it.
bool mayHaveLimit(const AssetRecords& records, const QString& quantity, Against against);
/// Whether the `when` of a row in any table of knowledge holds.
bool holds(const Conditions& when, const AssetRecords& records, const Record& given, const Record& facts);

/// What the limits of an oil depend on beyond the nameplate.
Record oilFactsOf(const AssetRecords& records, Compartment compartment);

/// The planner's rows for one quantity, as one.
Record enteredLimit(const AssetRecords& records, const QString& quantity, Against against = Against::Level);
/// The keys of the quantities that the planner's rows give a level for.
QStringList limitedQuantities(const AssetRecords& records);
/// Of any quantity, which may be the planner's own.
Field quantityField(const AssetRecords& records, const QString& quantity);

/// The months between routine tests that are usual for this asset, by the test.
std::map<QString, double> usualIntervalsOf(const AssetRecords& records);

} // namespace remanence
