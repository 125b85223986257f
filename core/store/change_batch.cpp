#include "core/store/change_batch.h"

#include "core/base/notices.h"
#include "core/base/refusal.h"
#include "core/store/database.h"

namespace remanence {

ChangeBatch::ChangeBatch(FleetFile& fleet) : m_database(&fleet.database()) {
    m_database->beginBatch();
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
