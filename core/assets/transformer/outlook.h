#pragma once

#include "core/assets/transformer/life.h"
#include "core/engines/reliability/transformer.h"
#include "core/findings/date_range.h"

namespace remanence {

/// A transformer's chance of lasting, and when its insulation calls for work.
struct Outlook {
    reliability::Transformer model{};
    bool ageCurveIsEntered = false;
    double floor = 0;
    DateRange due;
    DateRange endOfLife;
    std::vector<UsedInput> inputs;
    std::vector<Note> notes;

    [[nodiscard]] std::optional<double> failureWithinYear() const;
};

Outlook assessOutlook(const AssetRecords& records, const ThermalRun& run, const Life& life, const Record& given);

} // namespace remanence
