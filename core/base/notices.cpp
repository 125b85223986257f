#include "core/base/notices.h"

#include <mutex>
#include <vector>

namespace remanence {
namespace {

std::mutex guard;
std::vector<const NoticeListener*> listeners;

} // namespace

void notify(const QString& sentence) {
    qInfo("%s", qUtf8Printable(sentence));
    const std::scoped_lock lock(guard);
    for (const NoticeListener* listener : listeners) {
        listener->m_hear(sentence);
    }
}

NoticeListener::NoticeListener(std::function<void(const QString&)> hear) : m_hear(std::move(hear)) {
    const std::scoped_lock lock(guard);
    listeners.push_back(this);
}

NoticeListener::~NoticeListener() {
    const std::scoped_lock lock(guard);
    std::erase(listeners, this);
}

} // namespace remanence
