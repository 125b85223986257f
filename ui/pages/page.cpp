#include "ui/pages/page.h"

namespace remanence {

Page::Page(Session& session) : m_session(&session) {
    connect(&session, &Session::changed, this, &Page::markStale);
}

void Page::markStale() {
    m_stale = !isVisible() || !m_session->isOpen();
    if (!m_stale) {
        refresh();
    }
}

void Page::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    if (m_stale) {
        markStale();
    }
}

} // namespace remanence
