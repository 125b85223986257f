#pragma once

#include "core/assets/transformer/thermal_run.h"
#include "core/engines/thermal/calibration.h"

namespace remanence {

class LongRecord;

/// Whether a unit's oil has come to run hotter than it used to.
struct CoolingCheck {
    std::optional<thermal::CoolingFault> fault;
    /// The last measurement that shows it.
    Instant seenAt;
    std::vector<Note> notes;
};

/// False where the last days rule a fault out, or the cooling cannot be watched. Part of a record suffices for this.
bool mayHaveCoolingFault(const AssetRecords& records, const ThermalRun& run, const Record& given);

/// Against the adopted calibration, or else against a fit to the start of the unit's own record.
CoolingCheck watchCooling(const AssetRecords& records, const ThermalRun& run, const Record& given);
/// The same without holding the record, of which `excerpt` is the run of some spans.
CoolingCheck watchCooling(const LongRecord& record, const ThermalRun& excerpt, const Record& given);

} // namespace remanence
