#include "core/assessment/proposals.h"
#include "core/assessment/signs.h"
#include "core/assets/transformer/stages.h"
#include "core/assets/transformer/transformer.h"

namespace remanence {
namespace {

using planning::Band;

using planning::Priority;

const Topic loadingTopic{"loading",
                         QT_TRANSLATE_NOOP("Text", "Loading"),
                         20,
                         nullptr,
                         {{u"power_mva"}, {u"power_mw"}, {u"current_a"}, key::loadPu}};
const Action sampleOil{.key = "sample_oil",
                       .label = QT_TRANSLATE_NOOP("Text", "Sample the oil and relieve the load"),
                       .price = Price{1.5e3},
                       .isTest = true};
const Action reviewLoading{.key = "review_loading",
                           .label = QT_TRANSLATE_NOOP("Text", "Review the loading"),
                           .price = Price{1e3},
                           .isTest = true};
const Wording hotSpotOverLimit{
    "hot_spot_over_limit",
    QT_TRANSLATE_NOOP("Text", "The hot-spot reached {peak_c} on {date}, above the limit of {limit_c}")};
const Wording topOilOverLimit{
    "top_oil_over_limit",
    QT_TRANSLATE_NOOP("Text", "The top-oil reached {peak_c} on {date}, above the limit of {limit_c}")};
const Wording loadOverLimit{
    "load_over_limit",
    QT_TRANSLATE_NOOP("Text", "The load reached {peak_pu} on {date}, above the limit of {limit_pu}")};
const Wording asMeasured{"as_measured", QT_TRANSLATE_NOOP("Text", "{leading}, as measured")};

const Wording likelyWrongLoad{
    "likely_wrong_load",
    QT_TRANSLATE_NOOP(
        "Text",
        "That is calculated, not measured, and more likely comes from wrong load data than from real overheating")};

const Sign overload{.key = "overload",
                    .label = QT_TRANSLATE_NOOP("Text", "Overload"),
                    .reasons = {&hotSpotOverLimit, &topOilOverLimit, &loadOverLimit}};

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
std::vector<PassedLimit> unansweredOf(const std::vector<PassedLimit>& all, Assessment& asset) {
    const AssetRecords& records = asset.records();
    const Instant sampled = std::max(after(records.asOf, -overloadMemory), records.lastDone(sampleOil));
    const Instant reviewed = std::max(sampled, records.lastDone(reviewLoading));
    std::vector<PassedLimit> open;
    for (PassedLimit passed : all) {
        // An estimate is a reason to look at the loading, and never an alarm.
        passed.alarm = passed.alarm && !records.loadIsEstimated;
        // Gas takes some hours to spread through the tank.
        if (lastCleanSampleOf(asset) > after(passed.exceedance.period.end, Hours{6})) {
            passed.alarm = false;
        }
        if (passed.exceedance.period.end > (passed.alarm ? sampled : reviewed)) {
            open.push_back(passed);
        }
    }
    return open;
}

Evidence evidenceOf(std::vector<PassedLimit> open, Basis basis, const AssetRecords& records) {
    Evidence evidence{&loadingTopic};
    if (open.empty()) {
        return evidence;
    }
    std::ranges::stable_sort(open, {}, [](const PassedLimit& passed) { return passed.exceedance.period.end; });
    const PassedLimit worst = std::ranges::max(open, {}, [](const PassedLimit& passed) {
        return std::tuple(passed.alarm, passed.lowest.quantity, passed.exceedance.peak);
    });
    std::erase_if(open, [&worst](const PassedLimit& passed) { return passed.alarm != worst.alarm; });
    Reason reason = reasonOf(worst, records.loadIsEstimated && basis != Basis::Measured);
    if (basis == Basis::Measured) {
        reason = {asMeasured, {{key::leading, reason.encode()}, {key::date, worst.exceedance.peakTime}}};
    } else if (worst.exceedance.peak > hottestCredibleC) {
        reason = followedBy(reason, likelyWrongLoad);
    }
    // One that goes on must not keep putting its own date off.
    const Period& first = worst.exceedance.period;
    const Instant firstEnd = std::min(first.end, after(first.start, Days{1}));
    const planning::Grounds grounds{severityOf(worst), open.back().exceedance.period.end};
    evidence.finding = Finding{.basis = basis,
                               .reason = reason,
                               .date = worst.exceedance.peakTime,
                               .severity = planning::severityBeyond(1 + severityOf(worst) / 10.0),
                               .since = firstEnd};
    if (worst.alarm) {
        evidence.finding->band = Band::Poor;
        evidence.finding->sign = "overload";
        evidence.work = {alarmProposal(sampleOil, reason, firstEnd, grounds)};
    } else {
        // The life used counts modelled heat, but knows nothing of what was only measured.
        if (basis == Basis::Measured) {
            evidence.finding->band = Band::Fair;
        }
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

} // namespace

Evidence checkLoading(Assessment& asset) {
    const LimitCheck& limits = limitsOf(asset);
    const Evidence modelled = evidenceOf(unansweredOf(limits.passed, asset), Basis::Modelled, asset.records());
    const Evidence measured =
        evidenceOf(unansweredOf(limits.passedAsMeasured, asset), Basis::Measured, asset.records());
    return measured.finding && (!modelled.finding || measured.finding->band >= modelled.finding->band) ? measured
                                                                                                       : modelled;
}

} // namespace remanence
