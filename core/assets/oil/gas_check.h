#pragma once

#include "core/assessment/assessment.h"
#include "core/assessment/asset_records.h"
#include "core/assessment/evidence.h"
#include "core/assessment/inputs.h"
#include "core/assets/oil/oil.h"
#include "core/engines/diagnostics/fault_family.h"
#include "core/engines/diagnostics/fault_types.h"
#include "core/engines/diagnostics/gas_grade.h"
#include "core/engines/diagnostics/gas_status.h"

namespace remanence {

/// The gases in an asset's oil: whether there is a fault, which, and what to do.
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
    /// The places of those since the last baseline.
    std::vector<std::size_t> current;
    /// Of the source that governs; empty without a sample since the last baseline.
    std::optional<std::size_t> governing;
    std::optional<diagnostics::GasStatus> latest;
    Instant since;
    /// Each only where the fault gases are not normal; the type only where the methods agree.
    std::optional<diagnostics::LikeliestFamily> family;
    std::optional<diagnostics::Fault> fault;
    /// Of the latest sample with hydrogen and the hydrocarbons, and of the latest such in which none was new or rising.
    std::optional<Instant> lastFullSample;
    std::optional<Instant> lastCleanSample;
    /// Its limits, where they are not those of a main tank with mineral oil.
    std::optional<diagnostics::TypicalGases> typical;
    std::optional<Instant> nextSample;
    Evidence evidence;
    std::vector<Note> notes;
};

diagnostics::Gases gasesIn(const Record& sample);
/// Fills `samples`, `histories` and `current`.
void readGasSamples(GasCheck& check, const AssetRecords& records, Inputs& inputs);
const GasCheck& gasesOf(Assessment& asset);

/// What degassing, new oil, a repair or a new baseline starts afresh.
extern const Part gasLevels;
extern const Action sampleGas;

/// Where Duval's triangle and first pentagon name the same type, and that is of the likeliest family. Where only gases
/// that the triangle lacks are raised, the pentagon speaks alone.
std::optional<diagnostics::Fault> agreedFault(const diagnostics::GasStatus& status);
/// Whether the hydrocarbons or hydrogen are past a limit. The carbon oxides tell nothing of a fault's type.
bool hasFaultGases(const diagnostics::GasStatus& status);

/// From the table of limits, without what an engineer has accepted.
diagnostics::GradeRules gasRulesOf(const AssetRecords& records, Inputs& inputs);

} // namespace remanence
