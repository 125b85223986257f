#include "ui/pages/page.h"

#include <QLineEdit>
#include <QRegularExpression>

namespace remanence {

Page::Page(Session& session) : m_session(&session) {
    connect(&session, &Session::changed, this, &Page::markStale);
    // What was looked for in one fleet would hide the rows of the next.
    connect(&session, &Session::changed, this, [this, shownPath = QString()]() mutable {
        if (const QString path = m_session->isOpen() ? m_session->path() : QString();
            std::exchange(shownPath, path) != path) {
            std::ranges::for_each(findChildren<QLineEdit*>(QRegularExpression("Filter$")), &QLineEdit::clear);
        }
    });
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
