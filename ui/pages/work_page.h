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

private:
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
    QPushButton* m_edit = nullptr;
    QPushButton* m_openAsset = nullptr;
};

} // namespace remanence
