#include "core/assessment/proposals.h"
#include "core/assets/breaker/breaker.h"
#include "core/assets/breaker/breaker_duty.h"
#include "core/assets/breaker/breaker_outlook.h"
#include "core/diagnosis/topics.h"

namespace remanence {

namespace {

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

    Evidence evidence{&mechanismTopic};
    // A log of trips alone says nothing of ordinary switching.
    const bool logsOperations =
        lastRead || std::ranges::count(breakerOf(asset).log, reliability::BreakerEvent::Operation,
                                       &reliability::LogEntry::event) > 0;
    if (!moved || !logsOperations) {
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
