#include "core/assessment/breaker_outlook.h"
#include "core/assessment/proposals.h"

namespace remanence {
namespace {

using reliability::BreakerFactor;

Reason reasonOf(const BreakerOutlook& outlook, BreakerFactor factor) {
    if (const auto& above = outlook.use.aboveCurve; above && factor == BreakerFactor::Chamber) {
        return {"above_curve", {{"current", valueOf(above->value)}, {"date", above->time}}};
    }
    if (factor <= BreakerFactor::Chamber) {
        return {factor == BreakerFactor::Mechanism ? "mechanism_used" : "chamber_used",
                {{"used_share", valueOf(outlook.reserveUsed(factor))}}};
    }
    if (factor == BreakerFactor::Sudden) {
        return {"long_since_overhaul", {{"since_h", Hours(outlook.model.sinceOverhaul.value_or(Years{0})).count()}}};
    }
    const Years age = outlook.model.covariates ? outlook.model.covariates->age : Years{0};
    return {"old_age", {{"age", std::floor(age.count())}, {"year_share", failureWithinYear(outlook.model)}}};
}

/// The work that restores the factor that costs most. No overhaul restores age.
std::optional<Proposal> restoringWork(const AssetRecords& records, const BreakerOutlook& outlook,
                                      const Verdict& verdict, Inputs& inputs) {
    const auto& due = outlook.workDue.date;
    if (!outlook.cause || !due || verdict.band == planning::Band::Unknown ||
        *due - records.asOf > Years(inputs.number("planning_years"))) {
        return std::nullopt;
    }
    const QString action = QStringList{"mechanism_overhaul", "chamber_overhaul", "overhaul", "", "replace_unit"}.at(
        static_cast<int>(*outlook.cause));
    const auto priority = priorityOf(*due - records.asOf, verdict.band);
    const bool replacing = *outlook.cause == BreakerFactor::Covariates;
    // An overhaul that was done has restored its part, so a new need for one is always new.
    return Proposal{action,
                    reasonOf(outlook, *outlook.cause),
                    priority,
                    outlook.workDue,
                    {static_cast<int>(priority), replacing ? std::nullopt : std::optional(records.asOf)},
                    replacing ? inputs.optionalNumber("replacement_cost") : std::nullopt};
}

std::optional<Proposal> contactWork(const BreakerOutlook& outlook) {
    const auto& reading = outlook.use.contactResistance;
    if (outlook.contactWear < 1 || !reading) {
        return std::nullopt;
    }
    const Reason reason{"worn_contacts",
                        {{"resistance", valueOf(reading->value)},
                         {"limit", valueOf(outlook.contactLimitUohm)},
                         {"date", reading->time}}};
    return alarmProposal("service_contacts", reason, reading->time,
                         {static_cast<int>(std::min(1000.0, 2 * outlook.contactWear)), reading->time});
}

} // namespace

Verdict judgeBreaker(const AssetRecords& records, const BreakerOutlook& outlook, const Record& given) {
    Inputs inputs(given);
    const planning::BandLimits bands = bandLimits(inputs);
    Verdict verdict{.asset = records.id(), .shortage = outlook.shortage};
    const auto contacts = contactWork(outlook);
    planning::BandEvidence evidence{.illustrativeProbability = failureWithinYear(outlook.model),
                                    .alarmOrOverdue = contacts || outlook.use.aboveCurve};
    const auto mechanismUsed = outlook.reserveUsed(BreakerFactor::Mechanism);
    const auto chamberUsed = outlook.reserveUsed(BreakerFactor::Chamber);
    if (outlook.earnsBand) {
        evidence.foundedProbability = failureWithinYear(outlook.founded);
        evidence.alarmOrOverdue =
            evidence.alarmOrOverdue || outlook.workDue.date.value_or(Instant::max()) <= records.asOf;
        verdict.due = outlook.due;
        verdict.lifeUsed = std::max(mechanismUsed, chamberUsed);
    }
    verdict.failureWithinYear =
        outlook.earnsBand || outlook.model.covariates ? evidence.illustrativeProbability : std::nullopt;
    verdict.band = planning::bandOf(evidence, bands);
    const Reason ofAge = reasonOf(outlook, BreakerFactor::Covariates);
    const bool byAge = outlook.model.covariates &&
                       verdict.band != planning::bandOfProbability(evidence.foundedProbability.value_or(0), bands);
    conclude(verdict,
             {restoringWork(records, outlook, verdict, inputs), contacts,
              outlook.needsReview ? reviewProposal(records, ofAge, planning::Band::Fair) : std::nullopt},
             byAge
                 ? ofAge
                 : reasonOf(outlook, mechanismUsed > chamberUsed ? BreakerFactor::Mechanism : BreakerFactor::Chamber));
    verdict.inputs = inputs.used();
    return verdict;
}

} // namespace remanence
