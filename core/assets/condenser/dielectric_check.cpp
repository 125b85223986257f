#include "core/assessment/proposals.h"
#include "core/assessment/signs.h"
#include "core/assets/condenser/condenser.h"
#include "core/assets/condenser/condenser_outlook.h"

namespace remanence {
namespace {

using planning::Band;

const Topic dielectricTopic{"dielectric",
                            QT_TRANSLATE_NOOP("Text", "Tan δ and capacitance"),
                            10,
                            dielectricKind,
                            {key::tanDeltaPct, key::capacitancePf}};
const Wording highTanDelta{
    "high_tan_delta",
    QT_TRANSLATE_NOOP("Text", "Its tan δ was {reading_pct} on {date}, above the limit of {limit_pct}")};
const Wording doubledTanDelta{
    "doubled_tan_delta",
    QT_TRANSLATE_NOOP("Text", "Its tan δ was {reading_pct} on {date}, over twice its first reading")};
const Wording capacitanceChanged{
    "capacitance_changed",
    QT_TRANSLATE_NOOP("Text", "Its capacitance had changed by {change_share} on {date}, which means shorted layers")};
const Wording capacitanceFell{
    "capacitance_fell",
    QT_TRANSLATE_NOOP(
        "Text",
        "Its capacitance had fallen by {change_share} on {date}, which points to lost oil or an open test tap")};
const Wording risenTanDelta{
    "risen_tan_delta", QT_TRANSLATE_NOOP("Text", "Its tan δ was {reading_pct} on {date}, up by half within two years")};
const Wording steadyTanDelta{
    "steady_tan_delta",
    QT_TRANSLATE_NOOP("Text", "Its tan δ was {reading_pct} on {date}, which is high, but no higher than years before")};
const Wording soundTanDelta{
    "sound_tan_delta",
    QT_TRANSLATE_NOOP("Text", "Its tan δ was {reading_pct} on {date}, within the limit of {limit_pct}")};

const Sign tanDelta{.key = "tan_delta",
                    .label = QT_TRANSLATE_NOOP("Text", "Tan δ"),
                    .reasons = {&highTanDelta, &doubledTanDelta, &risenTanDelta, &hazardRatioReason},
                    .quantities = {key::tanDeltaPct}};
const Sign capacitance{.key = "capacitance",
                       .label = QT_TRANSLATE_NOOP("Text", "Capacitance"),
                       .reasons = {&capacitanceChanged, &capacitanceFell}};

std::optional<Finding> capacitanceFinding(const CondenserOutlook& outlook, Inputs& inputs) {
    const double change = std::abs(outlook.capacitanceChange().value_or(0));
    for (const auto& [band, setting] :
         {std::pair(Band::Critical, key::capacitanceCritical), {Band::Poor, key::capacitanceAlarm}}) {
        if (const double limit = inputs.number(setting); change > 0 && change >= limit - 1e-12) {
            const Instant time = outlook.capacitancePf.time.back();
            return Finding{band,
                           Basis::Measured,
                           {outlook.capacitanceChange() > 0 ? capacitanceChanged : capacitanceFell,
                            {{"change_share", change}, {key::date, time}}},
                           time,
                           planning::severityBeyond(change / limit)};
        }
    }
    return std::nullopt;
}

Finding tanDeltaFinding(const CondenserOutlook& outlook, Inputs& inputs) {
    const Series& percent = outlook.corrected.percent;
    const double latest = percent.value.back();
    const Instant time = percent.time.back();
    const auto found = [&](Band band, const Wording& wording, double limit) {
        return Finding{band,
                       Basis::Measured,
                       {wording, {{"reading_pct", latest}, {"limit_pct", limit}, {key::date, time}}},
                       time,
                       planning::severityBeyond(latest / limit)};
    };
    const TanDeltaLimits limits = tanDeltaLimitsOf(inputs.given());
    const double normal = inputs.number(limits.normal);
    const double alarm = inputs.number(limits.alarm);
    const double critical = inputs.number(limits.critical);
    if (latest > critical) {
        return found(Band::Critical, highTanDelta, critical);
    }
    const bool riseCounts = latest > inputs.number(key::tanDeltaRiseFromPct);
    const bool hasDoubled = riseCounts && latest > 2 * outlook.nameplatePercent.value_or(percent.value.front());
    // With some days' grace for tests that are made every second year.
    const double twoYearsLow = std::ranges::min(within(percent, {after(time, -Years{2.1}), time}).value);
    if (latest > alarm && !outlook.isSteady) {
        return found(Band::Poor, highTanDelta, alarm);
    }
    if (hasDoubled && !outlook.isSteady) {
        return found(Band::Poor, doubledTanDelta, alarm);
    }
    if (riseCounts && latest >= 1.5 * twoYearsLow && !outlook.isSteady) {
        return found(Band::Poor, risenTanDelta, alarm);
    }
    if (latest > normal || hasDoubled) {
        return found(Band::Fair, outlook.isSteady ? steadyTanDelta : highTanDelta, normal);
    }
    return found(Band::Good, soundTanDelta, normal);
}

} // namespace

const Action retest{.key = "retest",
                    .label = QT_TRANSLATE_NOOP("Text", "Repeat the test and sample the oil"),
                    .price = Price{1.5e3},
                    .needsOutage = true,
                    .isTest = true};

TanDeltaLimits tanDeltaLimitsOf(const Record& nameplate) {
    if (nameplate.text(key::bushingType) == choice::rbp) {
        return {key::rbpNormalPct, key::rbpAlarmPct, key::rbpCriticalPct};
    }
    return {key::tanDeltaAlarmPct, key::tanDeltaAlarmPct, key::tanDeltaCriticalPct};
}

Evidence checkDielectricLimits(Assessment& asset) {
    const CondenserOutlook& outlook = condenserOf(asset);
    Inputs inputs(asset.given());
    Evidence evidence{
        .topic = &dielectricTopic, .finding = capacitanceFinding(outlook, inputs), .isCore = outlook.isCurrent};
    const Series& percent = outlook.corrected.percent;
    if (!percent.empty()) {
        const Finding byTanDelta = tanDeltaFinding(outlook, inputs);
        if (const auto& other = evidence.finding;
            !other || std::pair(byTanDelta.band, byTanDelta.severity) > std::pair(other->band, other->severity)) {
            evidence.finding = byTanDelta;
        }
    }
    if (const auto& found = evidence.finding; found && found->band == Band::Critical) {
        evidence.work = {takeOutProposal(found->reason, *found->date, 0)};
        evidence.work.front().cost = inputs.optionalNumber(key::replacementCost);
    } else if (found && found->band > Band::Good) {
        const planning::Grounds grounds{percent.empty() ? 0 : static_cast<int>(10 * percent.value.back()), found->date};
        evidence.work = {found->band == Band::Poor
                             ? alarmProposal(retest, found->reason, *found->date, grounds)
                             : routineProposal(retest, found->reason, *found->date, Years{1}, grounds)};
    }
    evidence.inputs = inputs.used();
    return evidence;
}

} // namespace remanence
