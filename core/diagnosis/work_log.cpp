#include "core/diagnosis/work_log.h"

#include "core/records/kinds.h"

namespace remanence {
namespace {

using Entry = WorkLog::Entry;

bool isRepair(const Entry& entry) {
    return entry.what == choice::repair || entry.what == choice::replacement || entry.startsAfresh;
}

Entry entryOf(const Record& event) {
    Entry entry{*event.time(key::time), event.text(key::event), componentOf(event)};
    if (entry.what == choice::rewind) {
        entry.component = "active-part";
    }
    // A remark alone does not say that a whole component is new.
    const bool isWhole = event.has(key::component) ? !entry.component.isEmpty() : !event.has(key::remark);
    entry.startsAfresh = entry.what == choice::rewind || entry.what == choice::newBaseline ||
                         (entry.what == choice::replacement && isWhole);
    if (entry.what == choice::newBaseline && !event.has(key::component)) {
        entry.component.clear();
    }
    return entry;
}

bool isMeantFor(const Entry& entry, const FaultMode& mode) {
    if (isRepair(entry)) {
        return !entry.component.isEmpty() && mode.mendedBy.contains(entry.component);
    }
    // Several modes share some remedies.
    const bool wasProposedForIt =
        entry.proposedFor.text(key::mode) == mode.key && entry.proposedFor.text(key::component) == mode.component;
    return wasProposedForIt ||
           (mode.mendedBy.contains(entry.what) && (entry.what != mode.remedy || !entry.proposedFor.has(key::mode)));
}

} // namespace

WorkLog::WorkLog(const AssetRecords& records) {
    std::ranges::transform(records.rowsOf(eventKind()), std::back_inserter(m_entries), entryOf);
    for (const Record& row : records.rowsOf(breakerLogKind())) {
        if (const QString event = row.text(key::event); event.endsWith(choice::overhaul)) {
            m_entries.push_back({*row.time(key::time), event});
        }
    }
    for (const Record& work : records.doneWork) {
        // A test mends nothing, and nor does taking it out.
        if (const Action* action = Action::find(work.text(key::action));
            action != nullptr && !action->isTest && !action->cannotWait) {
            m_entries.push_back({.time = effectiveFrom(work),
                                 .what = action->key,
                                 .proposedFor = Reason::decode(work.text(key::reason)).arguments});
        }
    }
    std::ranges::stable_sort(m_entries, {}, &Entry::time);
}

Instant WorkLog::freshStartOf(const FaultMode& mode) const {
    Instant last = Instant::min();
    for (const Entry& entry : m_entries) {
        if (entry.startsAfresh && (entry.component.isEmpty() || isMeantFor(entry, mode))) {
            last = entry.time;
        }
    }
    return last;
}

std::vector<Instant> WorkLog::possibleWorkOn(const FaultMode& mode) const {
    std::vector<Instant> times;
    for (const Entry& entry : m_entries) {
        if (isMeantFor(entry, mode) || (isRepair(entry) && entry.component.isEmpty())) {
            times.push_back(entry.time);
        }
    }
    return times;
}

Instant WorkLog::lastWorkOn(const FaultMode& mode, const QString& place) const {
    Instant last = freshStartOf(mode);
    for (const Entry& entry : m_entries) {
        const QString itsPlace = entry.proposedFor.text(key::position);
        if (isMeantFor(entry, mode) &&
            (itsPlace.isEmpty() || place.isEmpty() || squashed(itsPlace) == squashed(place))) {
            last = std::max(last, entry.time);
        }
    }
    return last;
}

std::vector<Instant> WorkLog::timesOf(const QStringList& whats) const {
    std::vector<Instant> times;
    for (const Entry& entry : m_entries) {
        if (whats.contains(entry.what)) {
            times.push_back(entry.time);
        }
    }
    return times;
}

bool anyBetween(const std::vector<Instant>& times, Instant first, Instant second) {
    return std::ranges::any_of(times, [=](Instant time) { return time > first && time <= second; });
}

} // namespace remanence
