#include "core/assessment/proposals.h"
#include "core/assessment/signs.h"
#include "core/assets/breaker/breaker.h"
#include "core/assets/breaker/breaker_outlook.h"

namespace remanence {
namespace {

using planning::Band;
using planning::Cause;
using reliability::BreakerFactor;

const Topic dutyTopic{"duty", QT_TRANSLATE_NOOP("Text", "Duty"), 10};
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
                            QT_TRANSLATE_NOOP("Text", "{used_share} of its mechanism's reserve is used")};
const Wording chamberUsed{"chamber_used", QT_TRANSLATE_NOOP("Text", "{used_share} of its chamber's reserve is used")};
const Wording aboveCurve{"above_curve",
                         QT_TRANSLATE_NOOP("Text", "It interrupted {current} kA on {date}, which is above its curve")};
const Wording longSinceOverhaul{"long_since_overhaul",
                                QT_TRANSLATE_NOOP("Text", "It has gone {since_h} without a full overhaul")};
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

/// Of the reserve that is used most.
Reason reserveReason(const BreakerOutlook& outlook) {
    const bool byMechanism =
        outlook.reserveUsed(BreakerFactor::Mechanism) > outlook.reserveUsed(BreakerFactor::Chamber);
    return reasonOf(outlook, byMechanism ? BreakerFactor::Mechanism : BreakerFactor::Chamber);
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
void proposeRestoringWork(Evidence& evidence, const BreakerOutlook& outlook, Instant asOf, Inputs& inputs) {
    const auto& due = outlook.workDue.date;
    if (!outlook.cause || !due || *due - asOf > Years(inputs.number(key::planningYears))) {
        return;
    }
    const auto priority = priorityOf(*due - asOf, *evidence.finding->band);
    Proposal proposal{.action = &restorerOf(*outlook.cause),
                      .reason = reasonOf(outlook, *outlook.cause),
                      .priority = priority,
                      .due = outlook.workDue,
                      .grounds = {static_cast<int>(priority)}};
    if (proposal.action == &replaceUnit) {
        proposal.cost = inputs.optionalNumber(key::replacementCost);
    } else {
        // An overhaul that was done has restored its part, so a new need for one is always new.
        proposal.grounds.aroseAt = asOf;
    }
    evidence.finding->reason = proposal.reason;
    evidence.work.push_back(proposal);
}

} // namespace

Evidence checkReserves(Assessment& asset) {
    const BreakerOutlook& outlook = breakerOf(asset);
    const AssetRecords& records = asset.records();
    Evidence evidence{.topic = &dutyTopic, .lacks = outlook.lacks};
    Inputs inputs(asset.given());
    std::optional<Band> band;
    if (outlook.earnsBand) {
        band = planning::bandOfProbability(failureWithinYear(outlook.founded), bandLimits(inputs));
        evidence.due = outlook.due;
        evidence.lifeUsed =
            std::max(outlook.reserveUsed(BreakerFactor::Mechanism), outlook.reserveUsed(BreakerFactor::Chamber));
    }
    const bool isOverdue = outlook.earnsBand && outlook.workDue.date.value_or(Instant::max()) <= records.asOf;
    if (isOverdue || outlook.use.aboveCurve) {
        band = std::max(band.value_or(Band::Poor), Band::Poor);
    }
    if (!band) {
        return evidence;
    }
    evidence.finding = Finding{.band = band, .basis = Basis::Measured, .reason = reserveReason(outlook)};

    proposeRestoringWork(evidence, outlook, records.asOf, inputs);
    evidence.inputs = inputs.used();
    return evidence;
}

} // namespace remanence
