#pragma once

#include "core/assessment/shortages.h"
#include "core/engines/planning/bands.h"
#include "core/engines/planning/follow_up.h"
#include "core/findings/date_range.h"

namespace remanence {

// What a check tells the judge.

/// What a piece of evidence is about.
struct Topic {
    const char* key;
    const char* label;
    /// The lower speaks first, where all else is equal.
    int rank;
};

/// What a finding rests on, from the weakest up.
enum class Basis {
    /// Illustrative values or statistics. It earns no band, and makes one fair at worst.
    Assumed,
    /// A model, run on the asset's own records.
    Modelled,
    Measured,
};

struct Finding {
    /// Empty where it says nothing about the band.
    std::optional<planning::Band> band;
    Basis basis;
    Reason reason;
    /// Of the record that shows it.
    std::optional<Instant> date;
};

/// Work that evidence calls for.
struct Proposal {
    const Action* action;
    Reason reason;
    planning::Priority priority;
    DateRange due;
    planning::Grounds grounds;
    std::optional<double> cost;
};

/// By `planning::Cause`, the chance of not failing from it.
using Lasting = std::array<double, planning::causeCount>;

/// The causes that are left out bring no failure.
inline Lasting lastingBy(std::initializer_list<std::pair<planning::Cause, double>> causes) {
    Lasting lasting{};
    lasting.fill(1);
    for (const auto& [cause, chance] : causes) {
        lasting.at(static_cast<std::size_t>(cause)) = chance;
    }
    return lasting;
}

/// All that one check has to say of one asset.
struct Evidence {
    const Topic* topic;
    std::optional<Finding> finding;
    std::vector<Proposal> work;
    std::vector<Shortage> lacks;
    /// Why the asset's band is unknown if it is, where that is no shortage.
    std::optional<Reason> whyUnknown;

    std::optional<double> failureWithinYear;
    /// Its hazards over the years ahead. It holds copies of all that it uses.
    std::function<Lasting(Years ahead)> lasting;
    std::optional<double> lifeUsed;
    /// When what wears will be used up.
    DateRange due;
    /// Further columns of `assessmentKind`.
    Record columns;
    std::vector<UsedInput> inputs;
};

} // namespace remanence
