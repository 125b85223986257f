#pragma once

#include "core/ageing/life_account.h"
#include "core/assessment/thermal_run.h"
#include "core/reliability/transformer.h"

namespace remanence {

/// A date with its range. A date that is absent beside an earliest one lies over 50 years ahead.
struct DateRange {
    std::optional<Instant> date;
    std::optional<Instant> earliest;
    std::optional<Instant> latest;
};

/// How much of its insulation life a transformer has used.
struct Life {
    double normalLifeH = 0;
    std::optional<ageing::LifeAccount> account;
    std::optional<ageing::MonitorComparison> monitor;
    /// The ageing rate is this many times higher if the hot-spot is higher by its assumed error.
    double rateUncertainty = 1;
    /// What keeps the figure from earning a band: no record, a short one, or unknown earlier years.
    std::optional<Reason> shortage;
    std::optional<Reason> staleness;
    std::vector<UsedInput> inputs;
    std::vector<Note> notes;

    [[nodiscard]] std::optional<double> usedShare() const;
};

Life assessLife(const AssetRecords& records, const ThermalRun& run, const Record& given);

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

Outlook assessOutlook(const AssetRecords& records, const Life& life, const Record& given);

} // namespace remanence
