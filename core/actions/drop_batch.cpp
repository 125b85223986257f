#include "core/actions/drop_batch.h"

namespace remanence {
namespace {

constexpr qint64 longestBatchMs = 250;
constexpr qint64 largestQuickBytes = 256 << 10;

} // namespace

bool DropBatch::isQuickToRead(const ImportRequest& request) {
    const intake::Source& source = request.sources.front();
    // A recording's data lies in another file.
    if (request.kind == &recordingKind()) {
        return false;
    }
    if (source.size() <= largestQuickBytes) {
        return true;
    }
    const bool isOpen = m_items.back()->request.sources.front().path == source.path;
    return isOpen && m_context->tablesOf(source)->isShort(request.options.encoding, request.options.sheet);
}

void DropBatch::add(DropItem& item) {
    if (m_changes && (m_age.hasExpired(longestBatchMs) || !isQuickToRead(item.request))) {
        commit();
    }
    if (!m_changes) {
        m_changes.emplace(*m_fleet);
        m_age.start();
    }
    m_items.push_back(&item);
}

void DropBatch::commit() {
    try {
        if (m_changes) {
            m_changes->commit();
        }
    } catch (const Refusal& refusal) {
        for (DropItem* item : m_items) {
            // What seemed to be nothing new may have come with an item before it.
            if (item->state == DropItem::State::Imported || item->state == DropItem::State::Unchanged) {
                item->state = DropItem::State::Refused;
                item->summary = refusal.sentence();
            }
        }
    }
    m_changes.reset();
    m_items.clear();
}

} // namespace remanence
