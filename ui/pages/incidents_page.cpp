#include "ui/pages/incidents_page.h"

#include "ui/pages/incident_log.h"
#include "ui/pages/incident_review.h"

#include <QStackedLayout>

namespace remanence {

IncidentsPage::IncidentsPage(Session& session)
    : Page(session), m_views(new QStackedLayout(this)), m_log(new IncidentLog(session)),
      m_review(new IncidentReview(session)) {
    setObjectName("incidentsPage");
    for (Page* view : std::initializer_list<Page*>{m_log, m_review}) {
        m_views->addWidget(view);
        connect(view, &Page::assetChosen, this, &Page::assetChosen);
        connect(view, &Page::commandWanted, this, &Page::commandWanted);
    }
    connect(m_log, &IncidentLog::incidentChosen, this, [this](const QString& id) {
        m_review->showIncident(id);
        m_views->setCurrentWidget(m_review);
    });
    connect(
        m_review, &IncidentReview::closed, this, [this] { m_views->setCurrentWidget(m_log); }, Qt::QueuedConnection);
}

QString IncidentsPage::reviewed() const {
    return m_views->currentWidget() == m_review ? m_review->incidentId() : QString();
}

ReportMaker IncidentsPage::reportMaker() const {
    return qobject_cast<Page*>(m_views->currentWidget())->reportMaker();
}

void IncidentsPage::refresh() {
    if (std::exchange(m_fleet, session().path()) != session().path()) {
        m_views->setCurrentWidget(m_log);
        m_review->showIncident({});
    }
}

} // namespace remanence
