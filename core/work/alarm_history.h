#pragma once

#include "core/engines/planning/bands.h"
#include "core/records/alarm_fields.h"
#include "core/records/reason.h"

namespace remanence {

/// All that the ledger holds of one finding.
struct AlarmHistory {
    /// What assessments have found, the oldest first. There is at least one.
    Records entries;
    /// So many of those have been delivered.
    std::size_t delivered = 0;
    /// Empty unless somebody has acknowledged it since it last rose.
    Record acknowledgement;

    [[nodiscard]] const Record& latest() const { return entries.back(); }

    /// Good once it has ended.
    [[nodiscard]] planning::Band band() const;

    [[nodiscard]] bool isOpen() const { return band() != planning::Band::Good; }

    /// It is Poor or Critical.
    [[nodiscard]] bool isAlarm() const { return band() >= planning::Band::Poor; }

    /// The latest entry that raised or worsened it, or else its first.
    [[nodiscard]] const Record& lastRise() const;
};

/// By the `identityOf` their findings.
using AlarmHistories = std::map<QStringList, AlarmHistory>;

/// Its asset comes first. Places that differ only in case or punctuation are one.
QStringList identityOf(const Record& entry);
AlarmHistories historiesOf(Records ledger);
/// In the order in which they happened to each finding.
Records inLedgerOrder(Records ledger);
/// The entries of assessments dated no later than this.
Records ledgerUpTo(Records ledger, Instant asOf);

/// Good for one that ends its finding.
planning::Band bandOfEntry(const Record& entry);
bool isRise(const Record& entry);
/// The first clause of its reason that gives a sign, with the `quantity`, `place` and `level_reading` where it has
/// them.
Reason leadingSignOf(const Record& entry);

} // namespace remanence
