#pragma once

#include "core/assessment/readings.h"
#include "core/assessment/shortages.h"
#include "core/engines/health/score.h"
#include "core/engines/planning/bands.h"
#include "core/engines/planning/follow_up.h"
#include "core/findings/date_range.h"
#include "core/records/fault_modes.h"
#include "core/records/kinds.h"

namespace remanence {

// What a check tells the judge.

/// What a piece of evidence is about.
struct Topic {
    const char* key;
    const char* label;
    /// The lower speaks first, where all else is equal.
    int rank;
    /// The records that it is judged from. An asset without them shows it as missing.
    const Kind& (*kind)() = nullptr;
    /// Where its finding names no quantity, the first of these that has readings shows it.
    std::vector<Key> quantities;
    /// The oil that those are read from.
    Compartment compartment = Compartment::Own;
};

/// What a finding rests on, from the weakest up.
enum class Basis {
    /// Illustrative values or statistics. It earns no band, and makes one fair at worst.
    Assumed,
    /// An entered or fitted curve. It earns no band either, but counts in full.
    Fitted,
    /// A model, run on the asset's own records.
    Modelled,
    Measured,
};

/// The fault that a finding is of. Its mode and place, on one asset, are its identity.
struct Diagnosis {
    const FaultMode* mode;
    /// Blank where its mode is of the whole component.
    QString place;
    /// By a second reading, or by another quantity.
    bool isConfirmed = false;
    Restriction restriction = Restriction::None;
    /// When the first of its signs began.
    std::optional<Instant> since;
    std::vector<Reason> signsFor;
    std::vector<Reason> signsAgainst;
};

struct Finding {
    /// Empty where it says nothing about the band.
    std::optional<planning::Band> band;
    Basis basis;
    Reason reason;
    /// Of the record that shows it.
    std::optional<Instant> date;
    /// From 0 to 1: where in its band its chance of failure lies.
    double severity = 0;
    /// When it first showed, where that is before `date`. No work for it falls due earlier.
    std::optional<Instant> since;
    /// What work must act on to remove it.
    planning::Cause cause = planning::Cause::Finding;
    /// Under which a model's finding is weighed with the readings: a word of `signs.csv`.
    QString sign;
    /// Set on the one finding that speaks for a fault.
    std::optional<Diagnosis> diagnosis;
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

struct HealthScores {
    health::Score present;
    /// Without what a repair or a treatment of the oil can end.
    health::Score lasting;
};

/// All that one check has to say of one asset.
struct Evidence {
    const Topic* topic;
    std::optional<Finding> finding;
    /// It is recent and wide enough to earn the band good.
    bool isCore = false;
    /// Part of the record cannot be read. So nothing earns the band good, and no cause counts as gone.
    bool isOfDamage = false;
    /// It is a part's, whose own risk holds it already.
    bool isOfPart = false;
    /// It is the engineer's judgement, whose band stands against all others.
    bool overrules = false;
    std::vector<Proposal> work;
    std::vector<Shortage> lacks;
    /// On what is stored, but not judged.
    std::vector<Reason> remarks;
    /// Why the asset's band is unknown if it is, where that is no shortage.
    std::optional<Reason> whyUnknown;

    /// Its estimate for one of the years ahead, counted from zero. It holds copies of all that it uses.
    std::function<planning::YearHazards(std::size_t year)> hazardsIn;
    /// That estimate needs no measurement, and so is shown for an unknown band too.
    bool isByAgeAlone = false;
    std::optional<double> lifeUsed;
    /// When what wears will be used up.
    DateRange due;
    /// Further columns of `assessmentKind`.
    Record columns;
    std::vector<UsedInput> inputs;
    std::optional<HealthScores> healthScore;
};

} // namespace remanence
