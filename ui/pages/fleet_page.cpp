#include "ui/pages/fleet_page.h"

#include "core/actions/assess.h"
#include "core/records/display.h"
#include "ui/charts/risk_matrix.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/findings_view.h"
#include "ui/widgets/table_view.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSet>

namespace remanence {

namespace {

/// What an asset is found by, though the table has no room for it.
QHash<QString, QString> registerWords(const Records& nameplates) {
    QHash<QString, QString> wordsById;
    for (const Record& asset : nameplates) {
        QStringList words{asset.text(key::name), asset.text(key::parent), asset.text("serial"), asset.text(key::model)};
        for (const auto& [name, value] : extraValues(assetKind(), asset)) {
            words << valueAs<QString>(value).value_or(QString());
        }
        wordsById[asset.text(key::id)] = words.join(' ');
    }
    return wordsById;
}

} // namespace

FleetPage::FleetPage(Session& session)
    : Page(session), m_banner(new Banner("fleetBanner")), m_figures(new QVBoxLayout), m_summary(new QWidget),
      m_matrix(new RiskMatrixView), m_changesTitle(plainLabel({}, TextRole::Heading)),
      m_changes(new TableView("changes")), m_filter(filterEdit("assetFilter")), m_assets(new TableView("assets")) {
    setObjectName("fleetPage");
    QFrame* matrixCard = card();
    matrixCard->layout()->addWidget(plainLabel(Text::tr("Risk matrix"), TextRole::Heading));
    matrixCard->layout()->addWidget(m_matrix);
    QFrame* changesCard = card();
    changesCard->layout()->addWidget(m_changesTitle);
    changesCard->layout()->addWidget(m_changes);
    m_changes->setStyleSheet("QTableView { border: none; }");
    auto* summary = new QHBoxLayout(m_summary);
    summary->setContentsMargins({});
    summary->setSpacing(8);
    summary->addWidget(matrixCard, 2);
    summary->addWidget(changesCard, 5);
    m_summary->setFixedHeight(182);

    m_showAll = actionButton("showAll", Text::tr("Show all assets"), [this] { emit m_matrix->cellChosen({}); });
    m_showAll->hide();
    auto* tools = new QHBoxLayout;
    tools->addWidget(plainLabel(Text::tr("Assets"), TextRole::Heading));
    tools->addSpacing(12);
    tools->addWidget(m_filter);
    tools->addWidget(m_showAll);
    tools->addStretch();
    tools->addWidget(
        actionButton("rankByGas", Text::tr("Rank by gas status"), [this] { emit studyWanted("dga", {}); }));
    tools->addWidget(
        actionButton("healthScores", Text::tr("Health scores"), [this] { emit studyWanted("health-index", {}); }));
    tools->addWidget(actionButton("rankByImportance", Text::tr("Rank by importance"),
                                  [this] { emit studyWanted("importance", {}); }));
    tools->addWidget(
        actionButton("addAssetButton", Text::tr("Add an asset…"), [this] { emit commandWanted("addAsset"); }));
    tools->addWidget(actionButton("exportAssets", Text::tr("Export…"), [this] { m_assets->exportShown(); }));

    QBoxLayout* layout = pageLayout(this);
    layout->setSpacing(8);
    layout->addWidget(m_banner);
    layout->addLayout(m_figures);
    layout->addWidget(m_summary);
    layout->addLayout(tools);
    layout->addWidget(m_assets, 1);

    connect(m_filter, &QLineEdit::textChanged, this, &FleetPage::applyFilter);
    connect(m_matrix, &RiskMatrixView::cellChosen, this, [this](const QStringList& assets) {
        m_chosen = assets;
        applyFilter();
    });
    for (TableView* table : {m_assets, m_changes}) {
        connect(table, &TableView::doubleClicked, this,
                [this, table] { emit assetChosen(table->currentRecord().text("asset")); });
    }
}

void FleetPage::applyFilter() {
    m_showAll->setVisible(!m_chosen.isEmpty());
    const auto isChosen = [chosen = QSet(m_chosen.begin(), m_chosen.end())](const Record& row) {
        return chosen.contains(row.text("asset"));
    };
    m_assets->setFilter(m_filter->text(), m_chosen.isEmpty() ? nullptr : std::function(isChosen),
                        registerWords(session().state().nameplates));
}

void FleetPage::sayWhatIsNext() {
    const FleetState& state = session().state();
    const auto command = [this](const QString& action, const QString& text) {
        return actionButton(
            "next_" + action, text, [this, action] { emit commandWanted(action); }, action != "addAsset");
    };
    const auto assessedOn = state.assessed.empty() ? std::nullopt : state.assessed.front().time("as_of");
    constexpr Days assessmentKeeps{31};
    if (state.assets.empty()) {
        m_banner->say(Text::tr("Start with your assets: import the register from a spreadsheet, or add one by hand. "
                               "Then import their load."),
                      {command("addAsset", Text::tr("Add an asset…")), command("importFiles", Text::tr("Import…"))});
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

void FleetPage::refresh() {
    const FleetOverview& overview = session().overview();
    const Findings& findings = overview.findings;
    sayWhatIsNext();
    clearLayout(m_figures);
    const bool assessed = !session().state().assessed.empty();
    if (assessed) {
        m_figures->addWidget(figureCards(findings));
    }
    m_summary->setVisible(assessed);
    m_matrix->setMatrix(overview.matrix);
    m_changesTitle->setText(findings.table("changes").title);
    m_changes->setTable(findings.table("changes"), findings.zone);
    if (!std::exchange(m_chosen, {}).isEmpty()) {
        applyFilter();
    }
    m_assets->setTable(findings.table("assets"), findings.zone);
}

} // namespace remanence
