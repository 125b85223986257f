#pragma once

#include "ui/pages/page.h"

class QBoxLayout;
class QLabel;
class QLineEdit;

namespace remanence {

class Banner;
class RiskMatrixView;
class TableView;

/// The stored assessment of the whole fleet.
class FleetPage : public Page {
    Q_OBJECT

public:
    explicit FleetPage(Session& session);

private:
    void refresh() override;
    void sayWhatIsNext();
    void applyFilter();

    Banner* m_banner;
    QBoxLayout* m_figures;
    QWidget* m_summary;
    RiskMatrixView* m_matrix;
    QLabel* m_changesTitle;
    TableView* m_changes;
    QLineEdit* m_filter;
    QPushButton* m_showAll = nullptr;
    TableView* m_assets;
    /// The assets of the matrix's chosen cell; empty for all.
    QStringList m_chosen;
};

} // namespace remanence
