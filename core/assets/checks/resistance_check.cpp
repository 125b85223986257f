#include "core/assessment/proposals.h"
#include "core/assessment/signs.h"
#include "core/assets/checks/shared_checks.h"
#include "core/engines/ageing/resistance.h"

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

double mohmAt20C(const Record& reading) {
    return ageing::resistanceAt20C(*reading.number(key::resistanceMohm),
                                   reading.number(key::temperatureC).value_or(20));
}

} // namespace

Evidence checkInsulationResistance(Assessment& asset) {
    const AssetRecords& records = asset.records();
    Inputs inputs(asset.given());
    Evidence evidence{&resistanceTopic};
    const auto restored = std::max(records.lastRestored(paperDryness), records.lastRestored(insulation));
    double worst = 0;
    for (const auto& [winding, readings] : records.readingsByWinding(insulationKind())) {
        const Instant time = *readings.back()->time(key::time);
        const double firstMohm = mohmAt20C(*readings.front());
        const double latestMohm = mohmAt20C(*readings.back());
        const double leastMohm = inputs.number(key::leastInsulationMohm);
        const double fallenMohm = inputs.number(key::insulationFallShare) * firstMohm;
        const double timesUnder = std::max(leastMohm, fallenMohm) / latestMohm;
        if (time < restored || timesUnder <= worst) {
            continue;
        }
        worst = timesUnder;
        const Record arguments{{key::quantity, key::resistanceMohm}, {key::winding, inBrackets(winding)},
                               {"level_reading", latestMohm},        {"first_reading", firstMohm},
                               {"limit_reading", leastMohm},         {key::date, time}};
        evidence.finding = Finding{planning::Band::Good, Basis::Measured, {soundResistance, arguments}, time};
        if (timesUnder > 1) {
            const Reason reason(latestMohm < fallenMohm ? fallenResistance : lowResistance, arguments);
            evidence.finding =
                Finding{planning::Band::Poor, Basis::Measured, reason, time, planning::severityBeyond(timesUnder)};
            noteLaterNames(*evidence.finding, records.readingsOf(insulationKind()));
            const bool isConfirmed =
                readings.size() > 1 && mohmAt20C(*readings[readings.size() - 2]) < std::max(leastMohm, fallenMohm);
            evidence.work = {alarmProposal(isConfirmed ? restoreInsulation : testInsulation, evidence.finding->reason,
                                           time, {static_cast<int>(10 * evidence.finding->severity), time})};
        }
    }
    evidence.inputs = inputs.used();
    return evidence;
}

} // namespace remanence
