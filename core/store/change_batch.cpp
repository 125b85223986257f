#include "core/store/change_batch.h"

#include "core/base/notices.h"
#include "core/base/refusal.h"
#include "core/store/database.h"
#include "core/store/sound_records.h"

namespace remanence {

ChangeBatch::ChangeBatch(FleetFile& fleet) : m_database(&fleet.database()) {
    // A damaged page that one change meets would take all the others with it.
    if (!hasMetDamagedRows(fleet)) {
        m_database->beginBatch();
    }
}

ChangeBatch::~ChangeBatch() {
    try {
        commit();
    } catch (const Refusal& refusal) {
        notify(refusal.sentence());
    }
}

void ChangeBatch::commit() {
    m_database->endBatch();
}

} // namespace remanence
