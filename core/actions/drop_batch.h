#pragma once

#include "core/actions/drop.h"
#include "core/actions/import_context.h"
#include "core/store/change_batch.h"

#include <QElapsedTimer>

namespace remanence {

/// Lets the small items of a drop reach the disk together, but never keeps other writers waiting for long.
class DropBatch {
public:
    DropBatch(FleetFile& fleet, ImportContext& context) : m_fleet(&fleet), m_context(&context) {}

    /// Just before the item is imported. It must stay in place until `commit`.
    void add(DropItem& item);
    /// Where that fails, the items that seemed to be imported become refused.
    void commit();

private:
    bool isQuickToRead(const ImportRequest& request);

    FleetFile* m_fleet;
    ImportContext* m_context;
    std::optional<ChangeBatch> m_changes;
    std::vector<DropItem*> m_items;
    QElapsedTimer m_age;
};

} // namespace remanence
