#include "core/store/damage_watch.h"

#include "core/base/notices.h"
#include "core/store/damage.h"

namespace remanence {

DamageWatch::DamageWatch(const FleetFile& fleet, DamagedRows rows)
    : m_fleet(&fleet), m_outer(std::exchange(fleet.m_watch, this)), m_rows(rows) {}

DamageWatch::~DamageWatch() {
    m_fleet->m_watch = m_outer;
    if (m_outer != nullptr) {
        note(*m_fleet, m_met, m_owners);
    } else if (!m_met.isEmpty()) {
        notify(m_met.mid(0, 10).join('\n') + '\n' + mendingAdvice());
    }
}

bool DamageWatch::leavesOutRows(const FleetFile& fleet) {
    return fleet.m_watch != nullptr && fleet.m_watch->m_rows == DamagedRows::LeaveOut;
}

void DamageWatch::note(const FleetFile& fleet, const QStringList& sentences, const QSet<QString>& owners) {
    if (fleet.m_watch != nullptr && !sentences.isEmpty()) {
        fleet.m_watch->m_met += sentences;
        fleet.m_watch->m_met.removeDuplicates();
        fleet.m_watch->m_owners += owners;
    }
}

} // namespace remanence
