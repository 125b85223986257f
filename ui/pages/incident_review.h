#pragma once

#include "ui/pages/page.h"

class QLabel;
class QScrollArea;
class QTabWidget;

namespace remanence {

class Banner;
class RecordForm;

/// One incident: its time line, the replay, its recordings, and what the engineer makes of it.
class IncidentReview : public Page {
    Q_OBJECT

public:
    explicit IncidentReview(Session& session);

    void showIncident(const QString& id);

    [[nodiscard]] const QString& incidentId() const { return m_id; }

    [[nodiscard]] ReportMaker reportMaker() const override;

signals:
    void closed();

private:
    struct Contents;

    QWidget* makeFindingsTab();
    void refresh() override;
    void showContents(const Contents& contents);
    void showRecordings(const Contents& contents);
    void saveFindings();
    void addFollowUp();

    QString m_id;
    /// The record that the form was filled from.
    Record m_stored;
    QLabel* m_title;
    QLabel* m_subtitle;
    Banner* m_conclusion;
    BackgroundJob* m_job;
    QTabWidget* m_tabs;
    QScrollArea* m_timeline;
    QScrollArea* m_replay;
    QScrollArea* m_recordings;
    QScrollArea* m_followUps;
    RecordForm* m_form = nullptr;
};

} // namespace remanence
