#pragma once

#include "ui/pages/page.h"

class QStackedLayout;

namespace remanence {

class IncidentLog;
class IncidentReview;

/// Shows the log, or the review of one of its incidents.
class IncidentsPage : public Page {
    Q_OBJECT

public:
    explicit IncidentsPage(Session& session);

    /// Empty while the log is in view.
    [[nodiscard]] QString reviewed() const;
    [[nodiscard]] ReportMaker reportMaker() const override;

    [[nodiscard]] QString manualPage() const override { return "incidents.md"; }

private:
    void refresh() override;

    QStackedLayout* m_views;
    IncidentLog* m_log;
    IncidentReview* m_review;
    QString m_fleet;
};

} // namespace remanence
