#include "core/assessment/proposals.h"
#include "core/assessment/signs.h"
#include "core/assets/transformer/stages.h"
#include "core/assets/transformer/transformer.h"

namespace remanence {
namespace {

using planning::Band;
using planning::Cause;
using planning::Priority;

const Topic loadingTopic{"loading", QT_TRANSLATE_NOOP("Text", "Loading"), 20};
const Action sampleOil{.key = "sample_oil",
                       .label = QT_TRANSLATE_NOOP("Text", "Sample the oil and relieve the load"),
                       .price = Price{1.5e3},
                       .effect = 0.5,
                       .lastsYears = 100,
                       .causes = {Cause::Finding}};
const Action reviewLoading{.key = "review_loading",
                           .label = QT_TRANSLATE_NOOP("Text", "Review the loading"),
                           .price = Price{1e3},
                           .effect = 0.1,
                           .causes = {Cause::Paper, Cause::Age}};
const Wording hotSpotOverLimit{
    "hot_spot_over_limit",
    QT_TRANSLATE_NOOP("Text", "The hot-spot reached {peak_c} on {date}, above the limit of {limit_c}")};
const Wording topOilOverLimit{
    "top_oil_over_limit",
    QT_TRANSLATE_NOOP("Text", "The top-oil reached {peak_c} on {date}, above the limit of {limit_c}")};
const Wording loadOverLimit{
    "load_over_limit",
    QT_TRANSLATE_NOOP("Text", "The load reached {peak_pu} on {date}, above the limit of {limit_pu}")};
const Sign overload{.key = "overload",
                    .label = QT_TRANSLATE_NOOP("Text", "Overload"),
                    .reasons = {&hotSpotOverLimit, &topOilOverLimit, &loadOverLimit}};

constexpr Years overloadMemory{1};

/// In steps of 5 K or 0.1 per unit above the lowest limit.
int severityOf(const PassedLimit& passed) {
    const double step = passed.lowest.quantity == Channel::LoadPu ? 0.1 : 5;
    return static_cast<int>(std::min(1000.0, (passed.exceedance.peak - passed.lowest.value) / step));
}

Reason reasonOf(const PassedLimit& passed, bool isEstimated) {
    const Channel quantity = passed.lowest.quantity;
    Reason reason(loadOverLimit, {{"peak_pu", passed.exceedance.peak}, {"limit_pu", passed.highest.value}});
    if (quantity != Channel::LoadPu) {
        reason = {quantity == Channel::HotSpotC ? hotSpotOverLimit : topOilOverLimit,
                  {{"peak_c", passed.exceedance.peak}, {"limit_c", passed.highest.value}}};
    }
    reason.arguments.set(key::date, passed.exceedance.peakTime);
    if (isEstimated) {
        reason.arguments.set(key::estimated, 1.0);
    }
    return reason;
}

/// The limits passed in the last year, and since the work that answers them was last done.
std::vector<PassedLimit> unansweredOf(const LimitCheck& limits, const AssetRecords& records) {
    const Instant sampled = std::max(after(records.asOf, -overloadMemory), records.lastDone(sampleOil));
    const Instant reviewed = std::max(sampled, records.lastDone(reviewLoading));
    std::vector<PassedLimit> open;
    for (PassedLimit passed : limits.passed) {
        // An estimate is a reason to look at the loading, and never an alarm.
        passed.alarm = passed.alarm && !records.loadIsEstimated;
        if (passed.exceedance.period.end > (passed.alarm ? sampled : reviewed)) {
            open.push_back(passed);
        }
    }
    return open;
}

} // namespace

Evidence checkLoading(Assessment& asset) {
    const AssetRecords& records = asset.records();
    Evidence evidence{&loadingTopic};
    std::vector<PassedLimit> open = unansweredOf(limitsOf(asset), records);
    if (open.empty()) {
        return evidence;
    }
    const PassedLimit worst = std::ranges::max(open, {}, [](const PassedLimit& passed) {
        return std::tuple(passed.alarm, passed.lowest.quantity, passed.exceedance.peak);
    });
    std::erase_if(open, [&worst](const PassedLimit& passed) { return passed.alarm != worst.alarm; });
    const Reason reason = reasonOf(worst, records.loadIsEstimated);
    const Instant firstEnd = open.front().exceedance.period.end;
    const planning::Grounds grounds{severityOf(worst), open.back().exceedance.period.end};
    evidence.finding = Finding{.basis = Basis::Modelled, .reason = reason, .date = worst.exceedance.peakTime};
    if (worst.alarm) {
        evidence.finding->band = Band::Poor;
        evidence.work = {alarmProposal(sampleOil, reason, firstEnd, grounds)};
    } else {
        // Before the same season returns.
        const Instant due = after(firstEnd, overloadMemory);
        evidence.work = {{.action = &reviewLoading,
                          .reason = reason,
                          .priority = Priority::Medium,
                          .due = {due, firstEnd, due},
                          .grounds = grounds}};
    }
    return evidence;
}

} // namespace remanence
