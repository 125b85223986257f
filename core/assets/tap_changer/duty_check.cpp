#include "core/assessment/limits.h"
#include "core/assessment/proposals.h"
#include "core/assets/breaker/breaker_duty.h"
#include "core/assets/breaker/breaker_outlook.h"
#include "core/assets/oil/oil.h"
#include "core/assets/tap_changer/tap_changer.h"
#include "core/diagnosis/examination.h"

namespace remanence {

namespace {

using planning::Band;
using planning::Cause;

const Topic dutyTopic{"duty", QT_TRANSLATE_NOOP("Text", "Duty"), 10, breakerLogKind};

const Action overhaul{.key = "tap_changer_overhaul",
                      .label = QT_TRANSLATE_NOOP("Text", "Overhaul the tap changer"),
                      .price = Price{2e4, 2},
                      .effect = 1,
                      .lastsYears = 7,
                      .causes = {Cause::Mechanism, Cause::Finding},
                      .needsOutage = true,
                      .restores = {&diverter, &mechanism, &chamber}};

const Wording operations{
    "tap_operations",
    QT_TRANSLATE_NOOP("Text", "It has made {count} operations since its overhaul, of {limit} allowed")};
const Wording usualOperations{
    "usual_tap_operations",
    QT_TRANSLATE_NOOP(
        "Text",
        "It has made {count} operations with no overhaul logged since, where {limit} are usual between overhauls")};
const Wording byYears{
    "overhaul_by_years",
    QT_TRANSLATE_NOOP("Text", "Its last overhaul was on {date}, and {years} years are usual between overhauls")};

const Lack noCounter{{"no_tap_counter", QT_TRANSLATE_NOOP("Text", "It has no counter reading")}, &importTests};
const Lack oldCounter{
    {"old_tap_counter", QT_TRANSLATE_NOOP("Text", "Its log ends on {date}")}, &importTests, nullptr, true};
const Lack noLimit{{"no_tap_limit", QT_TRANSLATE_NOOP("Text", "The maker's limit of operations is not entered")},
                   &completeNameplate};

/// A counter's mean since its first reading, or else since it was new.
double operationsPerYear(const reliability::BreakerUse& use, Inputs& inputs) {
    const Series& used = use.operationsUsed;
    const Years span = used.time.back() - used.time.front();
    if (const auto stated = inputs.optionalNumber(key::operationsPerYear)) {
        return *stated;
    }
    if (span >= Days{30}) {
        return use.loggedOperations / span.count();
    }
    const auto commissioned = inputs.time(key::commissioned);
    return commissioned ? used.value.back() / std::max(1.0, Years(used.time.back() - *commissioned).count()) : 0;
}

} // namespace

std::optional<double> tapsPerDayOf(Assessment& asset) {
    Inputs inputs(asset.given(), breakerWhatIfs());
    const reliability::BreakerUse use = reliability::readLog(logOf(asset.records(), inputs), {});
    const double perYear = use.operationsUsed.empty() ? inputs.optionalNumber(key::operationsPerYear).value_or(0)
                                                      : operationsPerYear(use, inputs);
    return perYear > 0 ? std::optional(perYear / 365) : std::nullopt;
}

Evidence checkTapChangerDuty(Assessment& asset) {
    const AssetRecords& records = asset.records();
    Inputs inputs(asset.given(), breakerWhatIfs());
    const reliability::BreakerUse use = reliability::readLog(logOf(records, inputs), {});

    const Years interval(inputs.number(key::serviceIntervalYears));
    Evidence evidence{&dutyTopic};
    if (use.operationsUsed.empty()) {
        evidence.lacks = {{&noCounter}};
        if (const auto tested = examinationOf(asset).lastJudgedTest(); tested && records.asOf - *tested <= interval) {
            evidence.isCore = true;
            evidence.finding =
                Finding{.basis = Basis::Measured, .reason = {lastTested, {{key::date, *tested}}}, .date = tested};
        }
        return evidence;
    }
    const Instant last = use.operationsUsed.time.back();
    evidence.isCore = records.asOf - last <= interval;
    if (!evidence.isCore) {
        evidence.lacks.push_back({&oldCounter, {{key::date, last}}});
    }

    const bool isEntered = inputs.isGiven(key::operationsReserve);
    const double reserve = limitOf(records, inputs, choice::counter, Against::Overhaul).alarm;
    const double used = use.operationsUsed.value.back();
    const double perYear = operationsPerYear(use, inputs);
    const Instant byOperations = after(last, Years(std::clamp((reserve - used) / std::max(1.0, perYear), 0.0, 100.0)));
    Band band = byOperations < after(records.asOf, Years{1}) ? Band::Fair : Band::Good;
    band = used >= reserve && isEntered ? Band::Poor : band;
    Reason reason(isEntered ? operations : usualOperations, {{"count", used}, {"limit", reserve}});
    evidence.finding = Finding{band,
                               isEntered && (evidence.isCore || band == Band::Poor) ? Basis::Measured : Basis::Assumed,
                               reason,
                               last,
                               planning::severityBeyond(used / reserve),
                               std::nullopt,
                               Cause::Mechanism,
                               "worn-drive"};
    if (!isEntered) {
        evidence.lacks.push_back({&noLimit});
    }

    // Without the maker's limit or a logged overhaul, a counter says only that someone should look.
    Instant due = byOperations;
    if (!use.fullOverhauls.empty()) {
        const Years usual(enteredLimit(records, choice::overhaul)
                              .number(key::intervalMonths)
                              .value_or(usualIntervalsOf(records).at(choice::overhaul)) /
                          12);
        if (const Instant byTime = after(use.fullOverhauls.back(), usual); byTime < due) {
            due = byTime;
            reason = {byYears, {{key::date, use.fullOverhauls.back()}, {"years", usual.count()}}};
            evidence.finding->since = use.fullOverhauls.back();
        }
    } else if (!isEntered) {
        proposeReview(evidence, records, reason, band);
        evidence.inputs = inputs.used();
        return evidence;
    }
    evidence.lifeUsed = used / reserve;
    evidence.due = {due, due, due};
    if (due - records.asOf <= Years(inputs.number(key::planningYears))) {
        const auto priority = std::min(band == Band::Good ? planning::Priority::Medium : planning::Priority::High,
                                       priorityOf(due - records.asOf, band));
        evidence.work = {{.action = &overhaul,
                          .reason = reason,
                          .priority = priority,
                          .due = evidence.due,
                          .grounds = {static_cast<int>(priority), records.asOf}}};
    }
    evidence.inputs = inputs.used();
    return evidence;
}

} // namespace remanence
