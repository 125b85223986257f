#pragma once

#include "ui/pages/page.h"

class QBoxLayout;
class QScrollArea;
class QTabWidget;

namespace remanence {

class Banner;
class TableView;

/// What the series cover, what in them is suspect or excluded, and what has been changed.
class DataPage : public Page {
    Q_OBJECT

public:
    explicit DataPage(Session& session);

    [[nodiscard]] QString manualPage() const override { return "importing.md"; }

private:
    /// A button that is enabled while `obstacle` finds nothing against the table's current row.
    struct RowAction {
        QString name;
        QString text;
        std::function<void(const Record&)> act;
        std::function<QString(const Record&)> obstacle;
    };

    /// What can be read without unpacking a series.
    struct Stored {
        Table coverage;
        Records exclusions;
        std::map<const Kind*, Records> lists;
    };

    TableView* addTab(const QString& name, const QString& title, const std::vector<RowAction>& actions);
    void refresh() override;
    void showStored(const Stored& stored);
    void survey();
    void findSetAside();
    void showSurvey();
    void drawChannel(const Record& row);
    void exclude(const Record& row);

    QTabWidget* m_tabs;
    Banner* m_notes;
    BackgroundJob* m_job;
    BackgroundJob* m_surveyJob;
    BackgroundJob* m_chartJob;
    QBoxLayout* m_chartHolder;
    TableView* m_coverage = nullptr;
    TableView* m_flags = nullptr;
    TableView* m_setAside = nullptr;
    TableView* m_exclusions = nullptr;
    TableView* m_journal = nullptr;
    TableView* m_profiles = nullptr;
    std::map<const Kind*, QScrollArea*> m_lists;
    /// The version of the data that was last surveyed, and what was found once that has ended.
    QString m_surveyedVersion;
    std::optional<Findings> m_survey;
    std::optional<Table> m_doubtful;
};

} // namespace remanence
