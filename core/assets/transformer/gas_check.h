#pragma once

#include "core/assessment/asset_records.h"
#include "core/assessment/evidence.h"
#include "core/engines/diagnostics/fault_types.h"
#include "core/engines/diagnostics/gas_status.h"

namespace remanence {

/// A transformer's dissolved gases: whether there is a fault, which, and what to do.
struct GasCheck {
    struct Sample {
        diagnostics::GasSample gases;
        bool online;
        /// Its place in `histories`. Empty for a sample that cannot be judged.
        std::optional<std::size_t> history;
    };

    std::vector<Sample> samples;
    /// One for each source and baseline.
    std::vector<diagnostics::GasHistory> histories;
    /// Of the source that governs; empty without a sample since the last baseline.
    std::optional<std::size_t> governing;
    std::optional<diagnostics::GasStatus> latest;
    Instant since;
    /// Only where the fault gases are not normal.
    std::optional<diagnostics::Fault> fault;
    std::optional<Instant> nextSample;
    Evidence evidence;
    std::vector<Note> notes;
};

GasCheck examineGases(const AssetRecords& records, const Record& given);

/// By Duval's triangle; by his first pentagon where only gases that the triangle lacks are raised.
std::optional<diagnostics::Fault> likeliestFault(const diagnostics::GasStatus& status);

/// Whether the hydrocarbons or hydrogen are past a limit. The carbon oxides tell nothing of a fault's type.
bool hasFaultGases(const diagnostics::GasStatus& status);

} // namespace remanence
