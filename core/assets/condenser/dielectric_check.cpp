#include "core/assessment/proposals.h"
#include "core/assessment/signs.h"
#include "core/assets/condenser/condenser.h"
#include "core/assets/condenser/condenser_outlook.h"

namespace remanence {
namespace {

using planning::Band;

const Topic dielectricTopic{"dielectric", QT_TRANSLATE_NOOP("Text", "Tan δ and capacitance"), 10};
const Action retest{.key = "retest",
                    .label = QT_TRANSLATE_NOOP("Text", "Repeat the test and sample the oil"),
                    .price = Price{1.5e3},
                    .effect = 0.2,
                    .lastsYears = 2,
                    .causes = {planning::Cause::Finding},
                    .needsOutage = true};
const Wording highTanDelta{
    "high_tan_delta",
    QT_TRANSLATE_NOOP("Text", "Its tan δ was {reading_pct} on {date}, above the limit of {limit_pct}")};
const Wording doubledTanDelta{
    "doubled_tan_delta",
    QT_TRANSLATE_NOOP("Text", "Its tan δ was {reading_pct} on {date}, over twice its first reading")};
const Wording capacitanceChanged{
    "capacitance_changed",
    QT_TRANSLATE_NOOP("Text", "Its capacitance had changed by {change_share} on {date}, which means shorted layers")};
const Sign tanDelta{.key = "tan_delta",
                    .label = QT_TRANSLATE_NOOP("Text", "Tan δ"),
                    .reasons = {&highTanDelta, &doubledTanDelta, &hazardRatioReason},
                    .quantities = {key::tanDeltaPct}};
const Sign capacitance{
    .key = "capacitance", .label = QT_TRANSLATE_NOOP("Text", "Capacitance"), .reasons = {&capacitanceChanged}};

/// The settings that hold the limits from which a reading gives one band.
struct Level {
    Band band;
    Key capacitanceChange;
    Key tanDeltaPercent;
};

std::optional<Finding> findingAt(const CondenserOutlook& outlook, Inputs& inputs, const Level& level) {
    if (const auto change = outlook.capacitanceChange();
        change && std::abs(*change) >= inputs.number(level.capacitanceChange) - 1e-12) {
        const Instant time = outlook.capacitancePf.time.back();
        return Finding{level.band,
                       Basis::Measured,
                       {capacitanceChanged, {{"change_share", std::abs(*change)}, {key::date, time}}},
                       time};
    }
    const Series& percent = outlook.corrected.percent;
    if (percent.empty()) {
        return std::nullopt;
    }
    const double limit = inputs.number(level.tanDeltaPercent);
    const bool isHigh = percent.value.back() > limit;
    const bool hasDoubled = level.band != Band::Critical && percent.value.back() > 2 * percent.value.front();
    if (!isHigh && !hasDoubled) {
        return std::nullopt;
    }
    const Reason reason(
        isHigh ? highTanDelta : doubledTanDelta,
        {{"reading_pct", percent.value.back()}, {"limit_pct", limit}, {key::date, percent.time.back()}});
    return Finding{level.band, Basis::Measured, reason, percent.time.back()};
}

} // namespace

Evidence checkDielectricLimits(Assessment& asset) {
    const CondenserOutlook& outlook = condenserOf(asset);
    Inputs inputs(asset.given());
    const auto critical =
        findingAt(outlook, inputs, {Band::Critical, key::capacitanceCritical, key::tanDeltaCriticalPct});
    const auto alarm = findingAt(outlook, inputs, {Band::Poor, key::capacitanceAlarm, key::tanDeltaAlarmPct});
    Evidence evidence{.topic = &dielectricTopic, .finding = critical ? critical : alarm};
    if (critical) {
        evidence.work = {takeOutProposal(critical->reason, *critical->date, 0)};
        evidence.work.front().cost = inputs.optionalNumber(key::replacementCost);
    } else if (alarm) {
        const Series& percent = outlook.corrected.percent;
        const int severity = percent.empty() ? 0 : static_cast<int>(10 * percent.value.back());
        evidence.work = {alarmProposal(retest, alarm->reason, *alarm->date, {severity, alarm->date})};
    }
    evidence.inputs = inputs.used();
    return evidence;
}

} // namespace remanence
