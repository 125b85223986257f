#include "core/work/alarm_history.h"

#include <ranges>

namespace remanence {
namespace {

using planning::Band;

void addFinding(AlarmHistory& history, const Record& entry) {
    history.entries.push_back(entry);
    if (isRise(entry)) {
        history.acknowledgement = {};
    }
}

void addDelivery(AlarmHistory& history, const Record& delivery) {
    // Its assessment may have been taken back, but what was told stays told.
    if (history.entries.empty() || history.latest()[key::ledgerChange] != delivery[key::ledgerChange]) {
        addFinding(history, delivery);
    }
    history.delivered = history.entries.size();
}

} // namespace

Band AlarmHistory::band() const {
    return bandOfEntry(latest());
}

const Record& AlarmHistory::lastRise() const {
    for (const Record& entry : std::views::reverse(entries)) {
        if (isRise(entry)) {
            return entry;
        }
    }
    return entries.front();
}

QStringList identityOf(const Record& entry) {
    return {entry.text(key::asset), entry.text(key::mode), entry.text(key::component),
            squashed(entry.text(key::place))};
}

Records inLedgerOrder(Records ledger) {
    // A delivery has the change of the entry that it delivers.
    std::ranges::stable_sort(ledger, {}, [](const Record& entry) {
        return std::pair(entry.number(key::ledgerChange), entry.text(key::event) == alarm_event::delivered);
    });
    return ledger;
}

AlarmHistories historiesOf(Records ledger) {
    AlarmHistories histories;
    for (const Record& entry : inLedgerOrder(std::move(ledger))) {
        const QString event = entry.text(key::event);
        if (event == alarm_event::acknowledged) {
            if (const auto known = histories.find(identityOf(entry)); known != histories.end()) {
                known->second.acknowledgement = entry;
            }
        } else if (event == alarm_event::delivered) {
            addDelivery(histories[identityOf(entry)], entry);
        } else if (event != alarm_event::inherited) {
            addFinding(histories[identityOf(entry)], entry);
        }
    }
    return histories;
}

Records ledgerUpTo(Records ledger, Instant asOf) {
    std::erase_if(ledger, [asOf](const Record& entry) { return entry.time(key::asOf) > asOf; });
    return ledger;
}

Band bandOfEntry(const Record& entry) {
    if (entry.text(key::event) == alarm_event::ended) {
        return Band::Good;
    }
    return findChosen<Band>(bandChoices(), entry.text(key::band)).value_or(Band::Unknown);
}

bool isRise(const Record& entry) {
    const QString event = entry.text(key::event);
    return event == alarm_event::raised || event == alarm_event::worsened || event == alarm_event::delivered;
}

Reason leadingSignOf(const Record& entry) {
    const Reason reason = Reason::decode(entry.text(key::reason));
    if (reason.arguments.has("signs_reason")) {
        return Reason::decode(reason.arguments.text("signs_reason")).innermost();
    }
    return reason.innermost();
}

} // namespace remanence
