#pragma once

#include "core/assessment/life.h"
#include "core/engines/reliability/transformer.h"

namespace remanence {

/// A date with its range. A date that is absent beside an earliest one lies over 50 years ahead.
struct DateRange {
    std::optional<Instant> date;
    std::optional<Instant> earliest;
    std::optional<Instant> latest;
};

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
