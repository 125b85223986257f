#include "core/assessment/limits.h"
#include "core/assessment/proposals.h"
#include "core/assessment/signs.h"
#include "core/assets/breaker/breaker.h"
#include "core/assets/breaker/breaker_outlook.h"
#include "core/diagnosis/examination.h"

namespace remanence {
namespace {

using planning::Band;
using planning::Cause;
using reliability::BreakerFactor;

const Topic dutyTopic{"duty", QT_TRANSLATE_NOOP("Text", "Duty"), 10, breakerLogKind};
const Action mechanismOverhaul{.key = "mechanism_overhaul",
                               .label = QT_TRANSLATE_NOOP("Text", "Overhaul the mechanism"),
                               .price = Price{1.2e4, 2},
                               .effect = 1,
                               .lastsYears = 10,
                               .causes = {Cause::Mechanism},
                               .needsOutage = true,
                               .restores = {&mechanism}};
const Action chamberOverhaul{.key = "chamber_overhaul",
                             .label = QT_TRANSLATE_NOOP("Text", "Overhaul the chamber"),
                             .price = Price{1.8e4, 2},
                             .effect = 1,
                             .lastsYears = 10,
                             .causes = {Cause::Chamber, Cause::Finding},
                             .needsOutage = true,
                             .restores = {&chamber, &contacts}};
const Action fullOverhaul{.key = "overhaul",
                          .label = QT_TRANSLATE_NOOP("Text", "Overhaul in full"),
                          .price = Price{2.8e4, 3},
                          .effect = 1,
                          .lastsYears = 10,
                          .causes = {Cause::Mechanism, Cause::Chamber, Cause::Finding},
                          .needsOutage = true,
                          .restores = {&mechanism, &chamber, &contacts}};
const Wording mechanismUsed{"mechanism_used",
                            QT_TRANSLATE_NOOP("Text", "{used_share} of its mechanism's allowed operations are used")};
const Wording chamberUsed{"chamber_used",
                          QT_TRANSLATE_NOOP("Text", "{used_share} of its chamber's allowed interruptions are used")};
const Wording aboveCurve{
    "above_curve",
    QT_TRANSLATE_NOOP("Text",
                      "It interrupted {current} kA on {date}, which is more than its interruption curve allows")};
const Wording longSinceOverhaul{"long_since_overhaul",
                                QT_TRANSLATE_NOOP("Text", "It has gone {since_h} without a full overhaul")};
const Wording endsSoon{
    "reserve_ends",
    QT_TRANSLATE_NOOP("Text", "{leading}, and at the present rate the rest will be used within a year")};
const Wording byAssumedCurrents{"by_assumed_currents",
                                QT_TRANSLATE_NOOP("Text", "{leading}, with assumed currents or an assumed curve")};
const Wording pastUsualReserve{
    "past_usual_reserve", QT_TRANSLATE_NOOP("Text", "It has made {count} operations, where {limit} are usual between "
                                                    "overhauls; enter the maker's limit and its last overhaul")};
const Wording logged{"logged", QT_TRANSLATE_NOOP("Text", "Its records up to {date} show no wear")};

const Lack oldLog{{"old_log", QT_TRANSLATE_NOOP("Text", "Its log ends on {date}")}, &importTests, nullptr, true};

const Sign wornMechanism{
    .key = "mechanism", .label = QT_TRANSLATE_NOOP("Text", "Worn mechanism"), .reasons = {&mechanismUsed}};
const Sign wornChamber{
    .key = "chamber", .label = QT_TRANSLATE_NOOP("Text", "Worn chamber"), .reasons = {&chamberUsed, &aboveCurve}};

Reason reasonOf(const BreakerOutlook& outlook, BreakerFactor factor) {
    switch (factor) {
    case BreakerFactor::Mechanism: return {mechanismUsed, {{"used_share", valueOf(outlook.reserveUsed(factor))}}};
    case BreakerFactor::Chamber:
        if (const auto& above = outlook.use.aboveCurve) {
            return {aboveCurve, {{"current", valueOf(above->value)}, {key::date, above->time}}};
        }
        return {chamberUsed, {{"used_share", valueOf(outlook.reserveUsed(factor))}}};
    case BreakerFactor::Sudden:
        return {longSinceOverhaul, {{"since_h", Hours(outlook.model.sinceOverhaul.value_or(Years{0})).count()}}};
    case BreakerFactor::Infant:
    case BreakerFactor::Covariates: break;
    }
    return ageReason(outlook.model.covariates ? outlook.model.covariates->age : Years{0},
                     failureWithinYear(outlook.model));
}

/// A reserve that duty uses up.
struct Reserve {
    BreakerFactor factor;
    Cause cause;
    double usedShare;
    double sharePerYear;
    /// What it has likely used since its counter was last read.
    double unreadShare;
    /// The part of `usedShare` that rests on assumptions, which make a band fair at worst.
    double assumedShare;
    /// When the log first showed it spent.
    std::optional<Instant> spent;

    [[nodiscard]] Band bandIn(std::size_t year) const {
        const double used = usedShare + unreadShare + static_cast<double>(year) * sharePerYear;
        const bool isFounded = usedShare - assumedShare >= 1 || (assumedShare == 0 && year > 0);
        if (used >= 1) {
            return isFounded ? Band::Poor : Band::Fair;
        }
        return used + sharePerYear >= 1 ? Band::Fair : Band::Good;
    }
};

double usualOperations(const AssetRecords& records, Inputs& inputs) {
    return limitOf(records, inputs, choice::counter, Against::Overhaul).alarm;
}

std::optional<Instant> whenSpent(const Series& used, double reserve) {
    std::optional<Instant> spent;
    for (std::size_t count = used.size(); count > 0 && used.value[count - 1] >= reserve; --count) {
        spent = used.time[count - 1];
    }
    return spent;
}

std::vector<Reserve> reservesOf(const BreakerOutlook& outlook, const AssetRecords& records, Inputs& inputs) {
    const Instant asOf = records.asOf;
    const reliability::Breaker& model = outlook.model;
    const double operations = model.operationsReserve ? *model.operationsReserve : usualOperations(records, inputs);
    const double used = model.operationsUsed / operations;
    const double pace = model.operationsPerYear / operations;
    const Years unread = outlook.use.firstCounter ? Years(asOf - outlook.use.operationsUsed.time.back()) : Years{0};
    std::vector<Reserve> reserves{{BreakerFactor::Mechanism, Cause::Mechanism, used, pace, pace * unread.count(),
                                   model.operationsReserve ? 0 : used,
                                   whenSpent(outlook.use.operationsUsed, operations)}};
    if (const auto whole = model.chamberReserve) {
        double perYear = 0;
        for (const reliability::FaultStream& stream : model.faults) {
            perYear += stream.weight * stream.perYear;
        }
        reserves.push_back(
            {BreakerFactor::Chamber, Cause::Chamber, model.chamberUsed / *whole, perYear / *whole, 0,
             (outlook.curveIsAssumed && !outlook.use.aboveCurve ? model.chamberUsed : outlook.use.chamberAssumed) /
                 *whole,
             whenSpent(outlook.use.chamberUsed, *whole)});
    }
    return reserves;
}

Reason reasonOf(const BreakerOutlook& outlook, const Reserve& reserve, const AssetRecords& records, Inputs& inputs) {
    if (reserve.factor == BreakerFactor::Mechanism && !outlook.model.operationsReserve) {
        return reserve.bandIn(0) == Band::Good
                   ? Reason(logged, {{key::date, outlook.log.back().time}})
                   : Reason(pastUsualReserve,
                            {{"count", outlook.model.operationsUsed}, {"limit", usualOperations(records, inputs)}});
    }
    Reason reason = reasonOf(outlook, reserve.factor);
    if (reserve.bandIn(0) == Band::Fair) {
        reason = {reserve.assumedShare > 0 ? byAssumedCurrents : endsSoon, {{key::leading, reason.encode()}}};
    }
    return reason;
}

/// A spent reserve is overdue maintenance, and no certain failure: each counts with the least chance of its band.
std::function<planning::YearHazards(std::size_t)> hazardsOf(const std::vector<Reserve>& reserves,
                                                            const planning::BandLimits& limits) {
    return [reserves, limits](std::size_t year) {
        std::vector<planning::YearHazards> estimates;
        estimates.reserve(reserves.size());
        for (const Reserve& reserve : reserves) {
            estimates.push_back(planning::hazardsBy(
                {{reserve.cause, planning::hazardOf(planning::floorProbability(reserve.bandIn(year), 0, limits))}}));
        }
        return planning::greatestOf(estimates);
    };
}

const Action& restorerOf(BreakerFactor factor) {
    switch (factor) {
    case BreakerFactor::Mechanism: return mechanismOverhaul;
    case BreakerFactor::Chamber: return chamberOverhaul;
    case BreakerFactor::Sudden: return fullOverhaul;
    case BreakerFactor::Infant:
    case BreakerFactor::Covariates: break;
    }
    return replaceUnit;
}

/// The work that restores the factor that costs most. No overhaul restores age.
void proposeRestoringWork(Evidence& evidence, const BreakerOutlook& outlook, BreakerFactor leading, Instant asOf,
                          Inputs& inputs) {
    const auto& due = outlook.workDue.date;
    if (!outlook.cause || !due || *due - asOf > Years(inputs.number(key::planningYears))) {
        return;
    }
    const bool isAssumed = outlook.cause == BreakerFactor::Chamber &&
                           (outlook.use.chamberAssumed > 0 || outlook.curveIsAssumed) &&
                           evidence.finding->band < Band::Poor;
    const auto priority = std::min(isAssumed ? planning::Priority::Medium : planning::Priority::High,
                                   priorityOf(*due - asOf, *evidence.finding->band));
    Proposal proposal{.action = &restorerOf(*outlook.cause),
                      .reason = outlook.cause == leading && evidence.finding->band > Band::Good
                                    ? evidence.finding->reason
                                    : reasonOf(outlook, *outlook.cause),
                      .priority = priority,
                      .due = outlook.workDue,
                      .grounds = {static_cast<int>(priority)}};
    if (proposal.action == &replaceUnit) {
        proposal.cost = inputs.optionalNumber(key::replacementCost);
    } else {
        // An overhaul that was done has restored its part, so a new need for one is always new.
        proposal.grounds.aroseAt = asOf;
    }

    evidence.work.push_back(proposal);
}

} // namespace

Evidence checkReserves(Assessment& asset) {
    const BreakerOutlook& outlook = breakerOf(asset);
    const AssetRecords& records = asset.records();
    Evidence evidence{.topic = &dutyTopic, .lacks = outlook.lacks};
    Inputs inputs(asset.given());
    auto latest = examinationOf(asset).lastJudgedTest();
    if (!outlook.log.empty()) {
        latest = std::max(latest, std::optional(outlook.log.back().time));
    }
    if (!latest) {
        return evidence;
    }
    const Instant last = *latest;
    evidence.isCore = records.asOf - last <= Years(inputs.number(key::serviceIntervalYears));
    if (!evidence.isCore) {
        evidence.lacks.insert(evidence.lacks.begin(), {&oldLog, {{key::date, last}}});
    }

    if (outlook.log.empty()) {
        evidence.finding = Finding{.basis = Basis::Measured, .reason = {lastTested, {{key::date, last}}}, .date = last};
        return evidence;
    }
    const std::vector<Reserve> reserves = reservesOf(outlook, records, inputs);
    const Reserve worst = std::ranges::max(
        reserves, {}, [](const Reserve& reserve) { return std::pair(reserve.bandIn(0), reserve.usedShare); });
    const Band band = worst.bandIn(0);
    // Nor does a log that is years old earn a band by what may have happened since.
    const bool isAssumed = band == Band::Fair && (worst.assumedShare > 0 || !evidence.isCore);
    evidence.finding = Finding{band,
                               isAssumed ? Basis::Assumed : Basis::Measured,
                               reasonOf(outlook, worst, records, inputs),
                               last,
                               planning::severityBeyond(worst.usedShare),
                               worst.spent.value_or(last),
                               worst.cause,
                               worst.cause == Cause::Mechanism ? "worn-mechanism" : "worn-chamber"};
    if (const auto& above = outlook.use.aboveCurve; above && worst.factor == BreakerFactor::Chamber) {
        evidence.finding->since = above->time;
    }
    evidence.hazardsIn = hazardsOf(reserves, bandLimits(inputs));
    if (outlook.earnsBand) {
        evidence.due = outlook.workDue;
        evidence.lifeUsed =
            std::max(outlook.reserveUsed(BreakerFactor::Mechanism), outlook.reserveUsed(BreakerFactor::Chamber));
        proposeRestoringWork(evidence, outlook, worst.factor, records.asOf, inputs);
    }
    if (evidence.finding->reason.is(pastUsualReserve)) {
        proposeReview(evidence, records, evidence.finding->reason, band);
    }
    evidence.inputs = inputs.used();
    return evidence;
}

} // namespace remanence
