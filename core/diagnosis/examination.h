#pragma once

#include "core/diagnosis/observations.h"
#include "core/diagnosis/work_log.h"

namespace remanence {

/// What an asset's readings, inspections and incidents show, before any fault is named. No model is asked for it, so
/// every model may ask for it.
struct Examination : Observations {
    WorkLog work;
    std::vector<Comparison> comparisons;
    /// By quantity, the latest test of those that nothing could be held against.
    std::map<QString, Instant> unjudged;
    std::vector<UsedInput> inputs;

    /// The gravest of the symptoms of one quantity, or of one method, in the asset's own compartment. Null if none.
    [[nodiscard]] const Symptom* worstOf(const QString& quantityOrMethod) const;
    /// Of the tests that earn a band on an asset that is known by them.
    [[nodiscard]] std::optional<Instant> lastJudgedTest() const;
    /// The readings that were set aside, where they would have mattered.
    [[nodiscard]] std::vector<SetAside> doubts() const;
};

const Examination& examinationOf(Assessment& asset);

/// For a model: those since its part was new, without the doubtful ones.
Readings trustedReadingsOf(const AssetRecords& records, const QString& quantity);

} // namespace remanence
