#include "core/assessment/limit_findings.h"
#include "core/assessment/proposals.h"
#include "core/assessment/signs.h"
#include "core/assets/common/common.h"

namespace remanence {

namespace {

const Topic resistanceTopic{"insulation_resistance",
                            QT_TRANSLATE_NOOP("Text", "Insulation resistance"),
                            65,
                            insulationKind,
                            {key::resistanceMohm}};

const Action testInsulation{.key = "test_insulation",
                            .label = QT_TRANSLATE_NOOP("Text", "Test the insulation again"),
                            .price = Price{2e3},
                            .needsOutage = true,
                            .isTest = true};

const Part insulation{{choice::drying, choice::repair}};
const Action restoreInsulation{.key = "restore_insulation",
                               .label = QT_TRANSLATE_NOOP("Text", "Inspect, clean and dry the insulation"),
                               .price = Price{3e4, 1},
                               .effect = 0.8,
                               .lastsYears = 10,
                               .causes = {planning::Cause::Finding},
                               .needsOutage = true,
                               .restores = {&insulation}};

const Wording lowResistance{"low_resistance",
                            QT_TRANSLATE_NOOP("Text", "Its insulation resistance{winding} was {level_reading} at 20 °C "
                                                      "on {date}, under the limit of {limit_reading}")};
const Wording fallenResistance{
    "fallen_resistance",
    QT_TRANSLATE_NOOP(
        "Text",
        "Its insulation resistance{winding} has fallen from {first_reading} to {level_reading} at 20 °C on {date}")};
const Wording soundResistance{
    "sound_resistance",
    QT_TRANSLATE_NOOP("Text", "Its insulation resistance{winding} was {level_reading} at 20 °C on {date}")};

const Sign resistance{.key = "resistance",
                      .label = QT_TRANSLATE_NOOP("Text", "Insulation resistance"),
                      .reasons = {&lowResistance, &fallenResistance}};

} // namespace

Evidence checkInsulationResistance(Assessment& asset) {
    const AssetRecords& records = asset.records();
    Inputs inputs(asset.given());
    Evidence evidence{&resistanceTopic};
    const auto restored = std::max(records.lastRestored(paperDryness), records.lastRestored(insulation));
    const Readings all = readingsOf(records, key::resistanceMohm);
    if (all.empty()) {
        return evidence;
    }
    const Threshold level = limitOf(records, inputs, key::resistanceMohm);
    const double fallShare = limitOf(records, inputs, key::resistanceMohm, Against::TimesFirst).alarm;
    std::vector<Graded> latest;
    double worst = 0;
    for (const auto& [winding, readings] : byPlace(since(all, records.lastRestored(baseline)))) {
        Series mohm;
        for (const Reading& reading : readings) {
            mohm.add(reading.time, valueAt20C(reading, asset.given()));
        }
        const Instant time = mohm.time.back();
        if (time < restored) {
            continue;
        }
        latest.push_back(gradeLatest(key::resistanceMohm, mohm, level, winding));
        const double fallenMohm = fallShare * mohm.value.front();
        const double leastMohm = std::max(level.alarm, fallenMohm);
        const double timesUnder = leastMohm / mohm.value.back();
        if (timesUnder <= worst) {
            continue;
        }
        worst = timesUnder;
        const Record arguments{{key::quantity, key::resistanceMohm}, {key::winding, inBrackets(winding)},
                               {"level_reading", mohm.value.back()}, {"first_reading", mohm.value.front()},
                               {"limit_reading", level.alarm},       {key::date, time}};
        evidence.finding = Finding{planning::Band::Good, Basis::Measured, {soundResistance, arguments}, time};
        if (timesUnder > 1) {
            const Reason reason(mohm.value.back() < fallenMohm ? fallenResistance : lowResistance, arguments);
            evidence.finding =
                Finding{planning::Band::Poor, Basis::Measured, reason, time, planning::severityBeyond(timesUnder)};
            noteLaterNames(*evidence.finding, all);
            const bool isConfirmed = mohm.size() > 1 && mohm.value[mohm.size() - 2] < leastMohm;
            evidence.work = {alarmProposal(isConfirmed ? restoreInsulation : testInsulation, evidence.finding->reason,
                                           time, {static_cast<int>(10 * evidence.finding->severity), time})};
        }
    }
    for (const Graded& graded : latest) {
        heedEnteredLimit(evidence, graded, records);
    }
    evidence.inputs = inputs.used();
    return evidence;
}

} // namespace remanence
