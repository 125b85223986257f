#pragma once

#include "ui/pages/page.h"

class QCheckBox;
class QLabel;
class QLineEdit;
class QScrollArea;
class QTabWidget;

namespace remanence {

class Banner;
class TableView;
class WorkCalendar;

/// The recommendations as a list and as a calendar, and the routine tests.
class WorkPage : public Page {
    Q_OBJECT

public:
    explicit WorkPage(Session& session);

    [[nodiscard]] QString manualPage() const override { return "planning.md#deciding"; }

    [[nodiscard]] ReportMaker reportMaker() const override;

private:
    QWidget* makeJobsTab();
    QWidget* makeCalendarTab();
    QLayout* makeDecisionRow();
    /// Gives the chosen recommendations `fixed`, and the fields in `asked` from a form.
    void decide(const QString& title, const Record& fixed, const QStringList& asked);
    void refresh() override;
    void showCurrent();
    void showCalendar();
    void showDay();
    void showRoutine();
    void exportOrders();
    [[nodiscard]] bool isStale() const;
    [[nodiscard]] Record current() const;

    Banner* m_banner;
    QLabel* m_summary;
    QTabWidget* m_tabs;
    QLineEdit* m_filter;
    QCheckBox* m_showClosed;
    TableView* m_table;
    QLabel* m_reason;
    TableView* m_history;
    BackgroundJob* m_job;
    WorkCalendar* m_calendar;
    QLabel* m_dayTitle;
    TableView* m_day;
    QScrollArea* m_routine;
    BackgroundJob* m_routineJob;
    std::optional<Findings> m_routineFindings;
    /// The open work by its scheduled date, or else by its due date.
    std::map<QDate, Records> m_byDay;
    std::vector<QPushButton*> m_decisions;
    QPushButton* m_edit = nullptr;
    QPushButton* m_openAsset = nullptr;
};

} // namespace remanence
