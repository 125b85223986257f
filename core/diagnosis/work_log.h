#pragma once

#include "core/assessment/asset_records.h"
#include "core/records/fault_modes.h"

namespace remanence {

/// What was done to one asset: by its events, its log and the work that was marked done.
class WorkLog {
public:
    struct Entry {
        Instant time;
        /// The key of an event or an action.
        QString what;
        /// Blank where it names none.
        QString component;
        /// It puts a new part in place of the old.
        bool startsAfresh = false;
        /// The arguments of the reason for which it was proposed.
        Record proposedFor;
    };

    explicit WorkLog(const AssetRecords& records);

    /// Readings before it are those of an earlier part. The earliest instant where there is none.
    [[nodiscard]] Instant freshStartOf(const FaultMode& mode) const;
    /// With a repair that names no component, which counts only once a test agrees.
    [[nodiscard]] std::vector<Instant> possibleWorkOn(const FaultMode& mode) const;
    /// The last that was meant for this mode, and for this place where it names one. The earliest instant if none.
    [[nodiscard]] Instant lastWorkOn(const FaultMode& mode, const QString& place) const;
    /// Of these events and actions, in order of time.
    [[nodiscard]] std::vector<Instant> timesOf(const QStringList& whats) const;

private:
    std::vector<Entry> m_entries;
};

/// Whether any of these times lies after the first instant, and no later than the second.
bool anyBetween(const std::vector<Instant>& times, Instant first, Instant second);

} // namespace remanence
