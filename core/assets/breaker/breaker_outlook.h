#pragma once

#include "core/assessment/assessment.h"
#include "core/engines/reliability/breaker.h"
#include "core/engines/reliability/breaker_log.h"

namespace remanence {

extern const Part mechanism;
extern const Part chamber;
extern const Part contacts;

/// A breaker's reserves, its chance of lasting, and when it needs work.
struct BreakerOutlook {
    /// In order of time, with done overhauls and the trips of the incident log.
    std::vector<reliability::LogEntry> log;
    reliability::BreakerUse use;
    reliability::InterruptionCurve curve;
    /// It comes from the breaking capacity alone.
    bool curveIsAssumed = false;
    reliability::Breaker model;
    /// The same without the factors that rest on illustrative values.
    reliability::Breaker founded;
    double floor = 0;
    double loadPu = 0;
    /// 1 at the limit of contact resistance.
    double contactWear = 0;
    std::optional<double> contactLimitUohm;
    DateRange due;
    /// The part whose overhaul is due, or the age for which the breaker is to be replaced, and when.
    std::optional<reliability::BreakerFactor> cause;
    DateRange workDue;
    /// Illustrative values take it to the floor within a year.
    bool needsReview = false;
    std::vector<Shortage> lacks;
    /// Both its duty and a reserve are known.
    bool earnsBand = false;
    QString dataUsed;
    std::vector<UsedInput> inputs;
    std::vector<Note> notes;

    /// The model as the log had it at an earlier time.
    [[nodiscard]] reliability::Breaker asItWas(reliability::Breaker breaker, Instant time, Instant asOf) const;
    [[nodiscard]] std::optional<double> reserveUsed(reliability::BreakerFactor part) const;
};

/// The what-ifs of a breaker's reliability study.
const Fields& breakerWhatIfs();

const BreakerOutlook& breakerOf(Assessment& asset);
double failureWithinYear(const reliability::Breaker& breaker);

} // namespace remanence
