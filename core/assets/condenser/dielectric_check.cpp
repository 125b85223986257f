#include "core/assessment/limit_findings.h"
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
    QT_TRANSLATE_NOOP("Text", "Its tan δ{place} was {reading_pct} on {date}, above the limit of {limit_pct}")};
const Wording doubledTanDelta{
    "doubled_tan_delta",
    QT_TRANSLATE_NOOP("Text", "Its tan δ{place} was {reading_pct} on {date}, over twice its first reading")};
const Wording capacitanceChanged{
    "capacitance_changed",
    QT_TRANSLATE_NOOP("Text",
                      "Its capacitance{place} had changed by {change_share} on {date}, which means shorted layers")};
const Wording capacitanceFell{
    "capacitance_fell",
    QT_TRANSLATE_NOOP(
        "Text",
        "Its capacitance{place} had fallen by {change_share} on {date}, which points to lost oil or an open test tap")};
const Wording risenTanDelta{
    "risen_tan_delta",
    QT_TRANSLATE_NOOP("Text", "Its tan δ{place} was {reading_pct} on {date}, up by half within two years")};
const Wording steadyTanDelta{
    "steady_tan_delta",
    QT_TRANSLATE_NOOP("Text",
                      "Its tan δ{place} was {reading_pct} on {date}, which is high, but no higher than years before")};
const Wording soundTanDelta{
    "sound_tan_delta",
    QT_TRANSLATE_NOOP("Text", "Its tan δ{place} was {reading_pct} on {date}, within the limit of {limit_pct}")};

const Sign tanDelta{.key = "tan_delta",
                    .label = QT_TRANSLATE_NOOP("Text", "Tan δ"),
                    .reasons = {&highTanDelta, &doubledTanDelta, &risenTanDelta, &hazardRatioReason},
                    .quantities = {key::tanDeltaPct}};
const Sign capacitance{.key = "capacitance",
                       .label = QT_TRANSLATE_NOOP("Text", "Capacitance"),
                       .reasons = {&capacitanceChanged, &capacitanceFell}};

Threshold limitFor(const DielectricHistory& history, const AssetRecords& records, Inputs& inputs, Key quantity,
                   Against against) {
    return limitOf(records, inputs, quantity, against, {{"place", history.isC2 ? Value("c2") : Value()}});
}

std::optional<Finding> capacitanceFinding(const DielectricHistory& history, const AssetRecords& records,
                                          Inputs& inputs) {
    const double change = std::abs(history.capacitanceChange().value_or(0));
    const Threshold limit = limitFor(history, records, inputs, key::capacitancePf, Against::First);
    for (const auto& [band, percent] :
         {std::pair(Band::Critical, limit.danger), {Band::Poor, limit.alarm}, {Band::Fair, limit.watch}}) {
        if (change > 0 && 100 * change >= percent - 1e-10) {
            const Instant time = history.capacitancePf.time.back();
            return Finding{band,
                           Basis::Measured,
                           {history.capacitanceChange() > 0 ? capacitanceChanged : capacitanceFell,
                            {{"change_share", change}, {"place", inBrackets(history.place)}, {key::date, time}}},
                           time,
                           planning::severityBeyond(100 * change / percent)};
        }
    }
    return std::nullopt;
}

std::optional<Finding> tanDeltaFinding(const DielectricHistory& history, const AssetRecords& records, Inputs& inputs) {
    const Series& percent = history.corrected.percent;
    if (percent.empty()) {
        return std::nullopt;
    }
    const double latest = percent.value.back();
    const Instant time = percent.time.back();
    const auto found = [&](Band band, const Wording& wording, double limit) {
        return Finding{
            band,
            Basis::Measured,
            {wording,
             {{"reading_pct", latest}, {"limit_pct", limit}, {"place", inBrackets(history.place)}, {key::date, time}}},
            time,
            planning::severityBeyond(latest / limit)};
    };
    const auto limitAgainst = [&](Against against) {
        return limitFor(history, records, inputs, key::tanDeltaPct, against);
    };
    const Threshold level = limitAgainst(Against::Level);
    const double normal = level.watch;
    const double alarm = level.alarm;
    const double critical = level.danger;
    if (latest > critical) {
        return found(Band::Critical, highTanDelta, critical);
    }
    const bool riseCounts = latest > inputs.number(key::tanDeltaRiseFromPct);
    const bool hasDoubled = riseCounts && latest > limitAgainst(Against::TimesFirst).alarm *
                                                       history.nameplatePercent.value_or(percent.value.front());
    // With some days' grace for tests that are made every second year.
    const double twoYearsLow = std::ranges::min(within(percent, {after(time, -Years{2.1}), time}).value);
    // Steadiness excuses no limit that the planner has entered.
    if (latest > alarm && (!history.isSteady || level.enteredGradeOf(latest) >= Grade::Poor)) {
        return found(Band::Poor, highTanDelta, alarm);
    }
    if (hasDoubled && !history.isSteady) {
        return found(Band::Poor, doubledTanDelta, alarm);
    }
    if (riseCounts && latest >= limitAgainst(Against::TimesRecent).alarm * twoYearsLow && !history.isSteady) {
        return found(Band::Poor, risenTanDelta, alarm);
    }
    if (latest > normal || hasDoubled) {
        return found(Band::Fair, history.isSteady ? steadyTanDelta : highTanDelta, normal);
    }
    return found(Band::Good, soundTanDelta, normal);
}

} // namespace

const Action retest{.key = "retest",
                    .label = QT_TRANSLATE_NOOP("Text", "Repeat the test and sample the oil"),
                    .price = Price{1.5e3},
                    .needsOutage = true,
                    .isTest = true};

Evidence checkDielectricLimits(Assessment& asset) {
    const CondenserOutlook& outlook = condenserOf(asset);
    Inputs inputs(asset.given());
    Evidence evidence{.topic = &dielectricTopic, .isCore = outlook.isCurrent};
    for (const DielectricHistory& history : outlook.histories) {
        for (const auto find : {capacitanceFinding, tanDeltaFinding}) {
            const auto found = find(history, asset.records(), inputs);
            const auto& worst = evidence.finding;
            if (found &&
                (!worst || std::pair(found->band, found->severity) > std::pair(worst->band, worst->severity))) {
                evidence.finding = found;
            }
        }
    }
    const Series& percent = outlook.corrected.percent;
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
