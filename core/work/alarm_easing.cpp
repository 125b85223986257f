// A band also falls by time, by a setting or by a correction. None of those makes an asset better.

#include "core/work/alarm_easing.h"

#include "core/diagnosis/topics.h"
#include "core/diagnosis/work_log.h"

namespace remanence {
namespace {

enum class Move { NoLaterReading, WithinScatter, Better, Worse };

/// Where the finding names a place that has readings, only those.
Readings readingsAt(const Record& entry, Readings readings) {
    const QString ofSign = squashed(leadingSignOf(entry).arguments.text(key::place));
    const QString place = ofSign.isEmpty() ? squashed(entry.text(key::place)) : ofSign;
    const auto isThere = [&place](const Reading& each) { return squashed(each.place.name()) == place; };
    if (std::ranges::any_of(readings, isThere)) {
        std::erase_if(readings, std::not_fn(isThere));
    }
    return readings;
}

/// From the record that showed the finding to the latest.
Move moveOf(const Record& entry, const QString& name, const Readings& readings) {
    const Quantity own;
    const Quantity& quantity = findQuantity(name) != nullptr ? *findQuantity(name) : own;
    const int direction = quantity.worse == Quantity::Worse::Lower ? -1 : 1;
    const Series series = seriesOf(readingsAt(entry, readings), direction);
    const Instant shown = entry.time(key::date).value_or(Instant::max());
    const auto later = std::ranges::upper_bound(series.time, shown);
    // Or that record has been taken back.
    if (later == series.time.begin() || later == series.time.end() || shown - *(later - 1) > Days{1}) {
        return Move::NoLaterReading;
    }
    const double then = series.value[static_cast<std::size_t>(later - series.time.begin()) - 1];
    const double now = series.value.back();
    if (std::abs(now - then) <= std::max(quantity.scatter.floor, quantity.scatter.share * std::abs(then))) {
        return Move::WithinScatter;
    }
    if (quantity.worse == Quantity::Worse::Either) {
        const double first = series.value.front();
        return std::abs(now - first) < std::abs(then - first) ? Move::Better : Move::Worse;
    }
    return direction * (now - then) < 0 ? Move::Better : Move::Worse;
}

/// By the finding's own quantity. One that is computed from others is judged by all of its topic's.
Move moveOf(const Record& entry, const AssetRecords& records, const Topic* topic) {
    const Compartment compartment = topic != nullptr ? topic->compartment : Compartment::Own;
    if (const QString own = leadingSignOf(entry).arguments.text(key::quantity); !own.isEmpty()) {
        if (const Readings readings = readingsOf(records, own, compartment); !readings.empty()) {
            return moveOf(entry, own, readings);
        }
    }
    Move move = Move::NoLaterReading;
    if (topic != nullptr) {
        for (const QString name : topic->quantities) {
            move = std::max(move, moveOf(entry, name, readingsOf(records, name, compartment)));
        }
    }
    return move;
}

const Evidence* evidenceOf(const Record& entry, const Verdict& verdict) {
    for (const Evidence& evidence : verdict.evidence) {
        if (entry.text(key::topic) == QLatin1StringView(evidence.topic->key)) {
            return &evidence;
        }
    }
    return nullptr;
}

/// When its topic was last looked at, if that is recent enough to be the cause.
std::optional<Instant> recentLookAt(const Evidence* evidence, Instant asOf) {
    if (evidence == nullptr || !evidence->finding || evidence->finding->date < after(asOf, -Years{1})) {
        return std::nullopt;
    }
    return evidence->finding->date;
}

} // namespace

std::optional<Instant> workSince(const Record& entry, const AssetRecords& records) {
    Instant last = records.renewed.value_or(Instant::min());
    if (const FaultMode* mode = findMode(entry.text(key::mode), entry.text(key::component))) {
        const WorkLog log(records);
        last = std::max({last, log.freshStartOf(*mode), log.lastWorkOn(*mode, entry.text(key::place))});
    }
    if (last == Instant::min() || last < entry.time(key::date)) {
        return std::nullopt;
    }
    return last;
}

Easing easingOf(const AlarmHistory& history, const AssetRecords& records, const Verdict& verdict) {
    const Record& entry = history.latest();
    const Evidence* evidence = evidenceOf(entry, verdict);
    const Topic* topic = evidence != nullptr ? evidence->topic : nullptr;
    const Move move = moveOf(entry, records, topic);
    const std::optional<Instant> looked = recentLookAt(evidence, records.asOf);
    if (const auto work = workSince(history.lastRise(), records)) {
        const bool isProved = move == Move::NoLaterReading && looked >= work && looked > entry.time(key::date);
        return {easing_cause::work, move == Move::Better || isProved};
    }
    if (move != Move::NoLaterReading) {
        return {easing_cause::reading, move == Move::Better};
    }
    // What only sight or a sweep shows has no figure to compare.
    if ((topic == &inspectionTopic || topic == &windingTopic) && looked > entry.time(key::date)) {
        return {easing_cause::reading, evidence->finding->band == planning::Band::Good};
    }
    return {easing_cause::other};
}

} // namespace remanence
