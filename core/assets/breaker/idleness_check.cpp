#include "core/assessment/proposals.h"
#include "core/assets/breaker/breaker.h"
#include "core/assets/breaker/breaker_duty.h"
#include "core/assets/breaker/breaker_outlook.h"

namespace remanence {

namespace {

const Topic idlenessTopic{"mechanism", QT_TRANSLATE_NOOP("Text", "Mechanism"), 30};

const Action exercise{.key = "exercise",
                      .label = QT_TRANSLATE_NOOP("Text", "Open and close it, and time the first trip"),
                      .price = Price{500},
                      .needsOutage = true,
                      .isTest = true};

const Wording idle{
    "idle",
    QT_TRANSLATE_NOOP("Text", "Its log shows no operation since {date}, and grease stiffens in an idle mechanism")};

const Wording counterStands{
    "counter_stands",
    QT_TRANSLATE_NOOP(
        "Text",
        "Its counter has not moved since {date}, though trips are logged: either it is idle, or the counter is stuck")};

const Wording refused{
    "refused", QT_TRANSLATE_NOOP("Text", "It failed to operate on {date}, and has not been tested or repaired since")};

/// With some days' grace for yearly rounds.
constexpr Days longestIdleness{350};

} // namespace

Evidence checkIdleness(Assessment& asset) {
    const AssetRecords& records = asset.records();
    std::optional<Instant> moved;
    std::optional<Instant> lastRead;
    std::optional<double> counter;
    Instant countedSince;

    for (const reliability::LogEntry& entry : breakerOf(asset).log) {
        const bool isCounter = entry.event == reliability::BreakerEvent::Counter;
        if (entry.event != reliability::BreakerEvent::ContactResistance && (!isCounter || entry.value != counter)) {
            moved = entry.time;
        }
        if (isCounter) {
            countedSince = entry.value == counter ? countedSince : entry.time;
            counter = entry.value;
            lastRead = entry.time;
        }
    }

    Evidence evidence{&idlenessTopic};
    const auto answered = std::max(
        {records.lastRestored(mechanism), records.lastRestored(repaired), std::optional(records.lastDone(exercise))});
    for (const Record& incident : records.rowsOf(incidentKind())) {
        if (const Instant time = *incident.time(key::time); isRefusalToOperate(incident) &&
                                                            records.zone().startOfDay(time) > answered &&
                                                            records.asOf - time < Years{1}) {
            evidence.finding = Finding{planning::Band::Poor, Basis::Measured, {refused, {{key::date, time}}}, time};
            evidence.work = {alarmProposal(exercise, evidence.finding->reason, time, {1, time})};
        }
    }
    // A log of trips alone says nothing of ordinary switching.
    const bool logsOperations =
        lastRead || std::ranges::count(breakerOf(asset).log, reliability::BreakerEvent::Operation,
                                       &reliability::LogEntry::event) > 0;
    if (evidence.finding || !moved || !logsOperations) {
        return evidence;
    }
    // A counter that stands still outweighs the trips that were noted meanwhile.
    const bool isContradicted =
        lastRead >= moved && moved > countedSince && records.lastRestored(mechanism) <= countedSince;
    moved = std::max(isContradicted ? countedSince : *moved, records.lastDone(exercise));
    // Where a counter is read, only a reading shows that it stood still.
    const Instant seen = lastRead >= moved ? *lastRead : records.asOf;
    if (seen - *moved >= longestIdleness) {
        const Instant shown = lastRead >= moved ? seen : after(*moved, longestIdleness);
        const Reason reason(isContradicted && moved == countedSince ? counterStands : idle, {{key::date, *moved}});
        evidence.finding = Finding{.basis = Basis::Measured, .reason = reason, .date = shown};
        evidence.work = {routineProposal(exercise, reason, shown, Days{91}, {0, shown})};
        evidence.work.front().priority = planning::Priority::Low;
    }
    return evidence;
}

} // namespace remanence
