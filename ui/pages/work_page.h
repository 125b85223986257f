#pragma once

#include "ui/pages/page.h"

class QCheckBox;
class QLabel;
class QLineEdit;

namespace remanence {

class Banner;
class TableView;

/// The list of recommendations.
class WorkPage : public Page {
    Q_OBJECT

public:
    explicit WorkPage(Session& session);

    [[nodiscard]] QString manualPage() const override { return "planning.md#deciding"; }

private:
    QLayout* makeDecisionRow();
    /// Gives the chosen recommendations `fixed`, and the fields in `asked` from a form.
    void decide(const QString& title, const Record& fixed, const QStringList& asked);
    void refresh() override;
    void showCurrent();
    [[nodiscard]] Record current() const;

    Banner* m_banner;
    QLineEdit* m_filter;
    QCheckBox* m_showClosed;
    TableView* m_table;
    QLabel* m_reason;
    TableView* m_history;
    BackgroundJob* m_job;
    std::vector<QPushButton*> m_decisions;
    QPushButton* m_edit = nullptr;
    QPushButton* m_openAsset = nullptr;
};

} // namespace remanence
