#pragma once

#include "core/store/fleet_file.h"

#include <QSet>

namespace remanence {

/// What a read does with an asset's rows that are not as they were stored.
enum class DamagedRows { Refuse, LeaveOut };

/// While it lives, it gathers the damage that work on this connection meets and goes on without. In the end it hands
/// that to the watch around it, or else gives it as one notice. The innermost watch decides on damaged rows.
class DamageWatch {
public:
    DamageWatch(const FleetFile& fleet, DamagedRows rows);
    ~DamageWatch();
    DamageWatch(const DamageWatch&) = delete;
    DamageWatch& operator=(const DamageWatch&) = delete;

    static bool leavesOutRows(const FleetFile& fleet);
    /// Tells the innermost watch, if there is one.
    static void note(const FleetFile& fleet, const QStringList& sentences, const QSet<QString>& owners = {});

    /// A sentence for each damaged part.
    [[nodiscard]] const QStringList& met() const { return m_met; }

    /// The assets or designs whose rows were left out. An empty name stands for the rows of none.
    [[nodiscard]] const QSet<QString>& owners() const { return m_owners; }

    /// For a caller that tells of it in its own way.
    QStringList take() { return std::exchange(m_met, {}); }

private:
    const FleetFile* m_fleet;
    DamageWatch* m_outer;
    DamagedRows m_rows;
    QStringList m_met;
    QSet<QString> m_owners;
};

} // namespace remanence
