#pragma once

#include "ui/pages/page.h"

class QBoxLayout;
class QComboBox;
class QLineEdit;
class QScrollArea;

namespace remanence {

class Banner;
class BarsView;
class TableView;

/// The log with its indices, its breakdowns and the worth of monitoring.
class IncidentLog : public Page {
    Q_OBJECT

public:
    explicit IncidentLog(Session& session);

    [[nodiscard]] ReportMaker reportMaker() const override;

signals:
    void incidentChosen(const QString& id);

private:
    QWidget* makeLogTab();
    QWidget* makeBreakdown();
    void refresh() override;
    void showIndices(const Findings& findings);
    void showBreakdown();
    void applyFilter();
    void add();
    /// Gives the chosen row's record as it is stored.
    void withStored(const std::function<void(const Record&)>& act);

    std::optional<Findings> m_findings;
    QComboBox* m_period;
    Banner* m_banner;
    BackgroundJob* m_job;
    QBoxLayout* m_figures;
    QLineEdit* m_filter;
    TableView* m_log;
    QComboBox* m_by;
    QComboBox* m_measure;
    BarsView* m_bars;
    QScrollArea* m_byUnit;
    QScrollArea* m_monitoring;
};

} // namespace remanence
