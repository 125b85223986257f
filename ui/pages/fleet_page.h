#pragma once

#include "ui/pages/page.h"

class QBoxLayout;
class QLabel;
class QLineEdit;
class QScrollArea;
class QTabWidget;

namespace remanence {

class Banner;
class SiteTree;
class TableView;

/// The stored assessment of the whole fleet: what is new, its alarms, the assets, their sites, and their risk and age.
class FleetPage : public Page {
    Q_OBJECT

public:
    explicit FleetPage(Session& session);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeNewsTab();
    QWidget* makeAlarmsTab();
    QWidget* makeAssetsTab();
    void refresh() override;
    void showCharts();
    void sayWhatIsNext();
    void applyFilter();
    void markSeen();
    void showAlarms();
    void offerAcknowledging();
    void acknowledge();

    Banner* m_banner;
    QTabWidget* m_tabs;
    QLabel* m_newsTitle;
    TableView* m_news;
    TableView* m_alarms;
    QPushButton* m_acknowledge = nullptr;
    QBoxLayout* m_figures;
    QLineEdit* m_filter;
    QPushButton* m_showAll = nullptr;
    TableView* m_assets;
    SiteTree* m_sites;
    QScrollArea* m_charts;
    /// The assets of the matrix's chosen cell; empty for all.
    QStringList m_chosen;
    /// The fleet and assessment in view. Another one opens on its news.
    std::pair<QString, Value> m_shown;
};

} // namespace remanence
