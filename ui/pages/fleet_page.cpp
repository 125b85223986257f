#include "ui/pages/fleet_page.h"

#include "core/actions/acknowledge.h"
#include "core/actions/assess.h"
#include "core/records/alarm_fields.h"
#include "core/records/display.h"
#include "ui/base/theme.h"
#include "ui/charts/bars.h"
#include "ui/charts/risk_matrix.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/findings_view.h"
#include "ui/widgets/site_tree.h"
#include "ui/widgets/table_menu.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QTabWidget>

namespace remanence {
namespace {

enum Tab { News, Alarms, Assets, Sites, Charts };

} // namespace

FleetPage::FleetPage(Session& session)
    : Page(session), m_banner(new Banner("fleetBanner")), m_tabs(new QTabWidget),
      m_newsTitle(plainLabel({}, TextRole::Heading)), m_news(new TableView("news")), m_alarms(new TableView("alarms")),
      m_figures(new QVBoxLayout), m_filter(filterEdit("assetFilter")), m_assets(new TableView("assets")),
      m_sites(new SiteTree), m_charts(scrolling(new QWidget)) {
    setObjectName("fleetPage");
    m_tabs->setObjectName("fleetTabs");
    m_tabs->addTab(makeNewsTab(), Text::tr("What is new"));
    m_tabs->addTab(makeAlarmsTab(), Text::tr("Alarms"));
    m_tabs->addTab(makeAssetsTab(), Text::tr("Assets"));
    m_tabs->addTab(m_sites, Text::tr("Sites"));
    m_tabs->addTab(m_charts, Text::tr("Risk and age"));
    m_filter->setPlaceholderText(Text::tr("Find an asset or a site"));
    m_filter->setFixedWidth(250);
    auto* corner = new QHBoxLayout(new QWidget);
    corner->setContentsMargins(0, 0, 0, 4);
    corner->addWidget(m_filter);
    m_tabs->setCornerWidget(corner->parentWidget());

    QBoxLayout* layout = pageLayout(this);
    layout->setSpacing(8);
    layout->addWidget(m_banner);
    layout->addWidget(m_tabs, 1);

    connect(m_filter, &QLineEdit::textChanged, this, [this] {
        applyFilter();
        if (!m_filter->text().isEmpty()) {
            m_tabs->setCurrentIndex(Assets);
            m_filter->setFocus();
        }
    });
    connect(m_tabs, &QTabWidget::currentChanged, this, &FleetPage::markSeen);
    connect(m_sites, &SiteTree::assetChosen, this, &Page::assetChosen);
    for (TableView* table : {m_assets, m_news, m_alarms}) {
        connect(table, &TableView::doubleClicked, this, [this, table] {
            if (const Record row = table->currentRecord(); row.has(key::asset)) {
                emit assetChosen(row.text(key::asset));
            }
        });
    }
}

QWidget* FleetPage::makeNewsTab() {
    m_newsTitle->setObjectName("newsTitle");
    QPushButton* open = actionButton("openNews", Text::tr("Open the asset"),
                                     [this] { emit m_news->doubleClicked(m_news->currentIndex()); });
    enableWithRow(open, m_news);
    auto* tools = new QHBoxLayout;
    tools->addWidget(m_newsTitle, 1);
    tools->addWidget(open);
    tools->addWidget(
        actionButton("goToWork", Text::tr("Go to the work list"), [this] { emit commandWanted("show_workPage"); }));
    QBoxLayout* layout = tabLayout();
    layout->addLayout(tools);
    layout->addWidget(m_news, 1);
    layout->addLayout(m_figures);
    return layout->parentWidget();
}

QWidget* FleetPage::makeAlarmsTab() {
    m_alarms->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_acknowledge = actionButton("acknowledge", Text::tr("Acknowledge"), [this] { acknowledge(); });
    connect(m_alarms->selectionModel(), &QItemSelectionModel::selectionChanged, this, &FleetPage::offerAcknowledging);
    QPushButton* open = actionButton("openAlarm", Text::tr("Open the asset"),
                                     [this] { emit m_alarms->doubleClicked(m_alarms->currentIndex()); });
    enableWithRow(open, m_alarms);
    auto* tools = new QHBoxLayout;
    tools->addWidget(plainLabel(Text::tr("Open alarms"), TextRole::Heading), 1);
    tools->addWidget(m_acknowledge);
    tools->addWidget(open);
    tools->addWidget(tableMenuButton(m_alarms));
    QBoxLayout* layout = tabLayout();
    layout->addLayout(tools);
    layout->addWidget(m_alarms, 1);
    return layout->parentWidget();
}

void FleetPage::showAlarms() {
    const Findings& findings = session().overview().findings;
    Table alarms = findings.table("alarms").named(findings.names);
    if (session().state().assessed.empty() ||
        findRecord(session().state().ledger, key::event, alarm_event::inherited) != nullptr) {
        alarms.whenEmpty = Text::tr("Assess the fleet to see its alarms here.");
    }
    m_alarms->setTable(alarms, findings.zone);
    const auto unseen =
        std::ranges::count_if(alarms.records(), [](const Record& row) { return !row.has("acknowledged_on"); });
    m_tabs->setTabText(Alarms,
                       unseen == 0 ? Text::tr("Alarms") : fill(Text::tr("%1 (%2)"), Text::tr("Alarms"), unseen));
    offerAcknowledging();
}

void FleetPage::offerAcknowledging() {
    const Records chosen = m_alarms->chosenRecords();
    QString obstacle;
    if (session().chosenDay()) {
        obstacle = Text::tr("Go back to today to decide.");
    } else if (std::ranges::all_of(chosen, [](const Record& row) { return row.has("acknowledged_on"); })) {
        obstacle = Text::tr("Choose an alarm that nobody has acknowledged.");
    }
    enableUnless(m_acknowledge, obstacle);
}

void FleetPage::acknowledge() {
    const Records chosen = m_alarms->chosenRecords();
    Records entries;
    session().change(Text::tr("Saving…"), [&](FleetFile& fleet, Progress&) {
        entries = acknowledgeAlarms(fleet, chosen, Stamp::current());
    });
    emit session().announced(
        Text::tr("%n alarm(s) acknowledged. Edit > Undo takes that back.", nullptr, asCount(entries.size())));
}

QWidget* FleetPage::makeAssetsTab() {
    m_showAll = actionButton("showAll", Text::tr("Show all assets"), [this] {
        m_chosen.clear();
        applyFilter();
    });
    m_showAll->hide();
    auto* tools = new QHBoxLayout;
    tools->addWidget(tableMenuButton(m_assets));
    tools->addWidget(m_showAll);
    tools->addStretch();
    tools->addWidget(
        actionButton("neighboursOut", Text::tr("With a neighbour out"), [this] { emit studyWanted("overload", {}); }));
    tools->addWidget(
        actionButton("rankByGas", Text::tr("Rank by gas status"), [this] { emit studyWanted("dga", {}); }));
    tools->addWidget(
        actionButton("healthScores", Text::tr("Health scores"), [this] { emit studyWanted("health-index", {}); }));
    tools->addWidget(actionButton("rankByImportance", Text::tr("Rank by importance"),
                                  [this] { emit studyWanted("importance", {}); }));
    tools->addWidget(
        actionButton("addAssetButton", Text::tr("Add an asset…"), [this] { emit commandWanted("addAsset"); }));
    tools->addWidget(actionButton("exportAssets", Text::tr("Export…"), [this] { m_assets->exportShown(); }));
    QBoxLayout* layout = tabLayout();
    layout->addLayout(tools);
    layout->addWidget(m_assets, 1);
    return layout->parentWidget();
}

void FleetPage::applyFilter() {
    m_showAll->setVisible(!m_chosen.isEmpty());
    const auto isChosen = [chosen = QSet(m_chosen.begin(), m_chosen.end())](const Record& row) {
        return chosen.contains(row.text("asset"));
    };
    m_assets->setFilter(m_filter->text(), m_chosen.isEmpty() ? nullptr : std::function(isChosen));
}

void FleetPage::showEvent(QShowEvent* event) {
    Page::showEvent(event);
    markSeen();
}

void FleetPage::markSeen() {
    if (isVisible() && m_tabs->currentIndex() == News) {
        session().markSeen();
    }
}

void FleetPage::sayWhatIsNext() {
    const FleetState& state = session().state();
    const auto command = [this](const QString& action, const QString& text) {
        return actionButton(
            "next_" + action, text, [this, action] { emit commandWanted(action); },
            action == "assess" || action == "importFiles");
    };
    const auto assessedOn = state.assessed.empty() ? std::nullopt : state.assessed.front().time("as_of");
    constexpr Days assessmentKeeps{31};
    if (state.assets.empty()) {
        m_banner->say(Text::tr("Drop your files or their folder on this window: the register of assets, laboratory "
                               "results, tests and load. Or add an asset by hand."),
                      {command("addAsset", Text::tr("Add an asset…")),
                       command("importFolder", Text::tr("Import a folder…")),
                       command("importFiles", Text::tr("Import…"))});
    } else if (!assessedOn) {
        m_banner->say(Text::tr("There is no assessment for this date yet."), {command("assess", Text::tr("Assess"))});
    } else if (isOutdated(state.assessed, session().journal())) {
        m_banner->say(fill(Text::tr("The data has changed since this assessment of %1."),
                           showTime(*assessedOn, session().zone())),
                      {command("assess", Text::tr("Assess again"))});
    } else if (state.asOf - *assessedOn > assessmentKeeps) {
        m_banner->say(fill(Text::tr("This assessment is as of %1."), showDate(*assessedOn, session().zone())),
                      {command("assess", Text::tr("Assess again"))});
    } else {
        m_banner->say({});
    }
}

void FleetPage::showCharts() {
    const FleetOverview& overview = session().overview();
    auto* matrix = new RiskMatrixView;
    matrix->setMatrix(overview.matrix);
    matrix->setFixedHeight(210);
    connect(matrix, &RiskMatrixView::cellChosen, this, [this](const QStringList& assets) {
        m_chosen = assets;
        applyFilter();
        m_tabs->setCurrentIndex(assets.isEmpty() ? Charts : Assets);
    });
    const auto barsCard = [](const Bars& bars) { return titledCard(bars.title, new BarsView(bars)); };
    auto* grid = new QGridLayout(new QWidget);
    grid->setContentsMargins(0, 10, 0, 0);
    grid->addWidget(titledCard(Text::tr("Risk matrix"), matrix), 0, 0);
    grid->addWidget(barsCard(overview.findings.bars.back()), 1, 0);
    grid->addWidget(barsCard(overview.findings.bars.front()), 0, 1, 3, 1, Qt::AlignTop);
    grid->setRowStretch(2, 1);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 1);
    replaceContent(m_charts, grid->parentWidget());
}

void FleetPage::refresh() {
    const Findings& findings = session().overview().findings;
    const Records& assessed = session().state().assessed;
    sayWhatIsNext();
    Table news = findings.table("news").named(findings.names);
    clearLayout(m_figures);
    if (assessed.empty()) {
        news.whenEmpty = Text::tr("Assess the fleet to see its alarms here.");
    } else {
        m_figures->addWidget(figureCards(findings));
    }
    m_newsTitle->setText(news.title);
    m_news->setTable(news, findings.zone);
    m_tabs->setTabText(News, news.rowCount == 0 ? Text::tr("What is new")
                                                : fill(Text::tr("%1 (%2)"), Text::tr("What is new"), news.rowCount));
    showAlarms();
    if (!std::exchange(m_chosen, {}).isEmpty()) {
        applyFilter();
    }
    m_assets->setTable(findings.table("assets").named(findings.names), findings.zone);
    m_sites->setAssets(findings);
    showCharts();
    if (const std::pair shown(session().path(), assessed.empty() ? Value() : assessed.front()[key::asOf]);
        std::exchange(m_shown, shown) != shown) {
        m_tabs->setCurrentIndex(assessed.empty() ? Assets : News);
    }
    markSeen();
}

} // namespace remanence
