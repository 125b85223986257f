#include "ui/pages/work_page.h"

#include "core/actions/assess.h"
#include "core/assessment/work_list.h"
#include "core/records/display.h"
#include "core/studies/common_figures.h"
#include "ui/base/theme.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/table_view.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace remanence {

WorkPage::WorkPage(Session& session)
    : Page(session), m_banner(new Banner("workBanner")), m_filter(filterEdit("workFilter")),
      m_showClosed(new QCheckBox(Text::tr("Also done and dismissed"))), m_table(new TableView("work")),
      m_reason(plainLabel({})), m_history(new TableView("workHistory")), m_job(new BackgroundJob) {
    setObjectName("workPage");
    m_showClosed->setObjectName("showClosed");
    m_reason->setObjectName("workReason");
    m_edit = actionButton(
        "editWork", Text::tr("Decide or edit…"),
        [this] {
            editRecord(this, this->session(), recommendationKind(),
                       fill(Text::tr("Recommendation %1"), current().text("id")), current(), true);
        },
        true);
    m_openAsset =
        actionButton("openAsset", Text::tr("Open the asset"), [this] { emit assetChosen(current().text("asset")); });
    auto* tools = new QHBoxLayout;
    tools->addWidget(plainLabel(Text::tr("Recommendations"), TextRole::Title));
    tools->addSpacing(12);
    tools->addWidget(m_filter);
    tools->addWidget(m_showClosed);
    tools->addStretch();
    tools->addWidget(actionButton("addWork", Text::tr("Add your own…"), [this] {
        editRecord(this, this->session(), recommendationKind(), Text::tr("Add a recommendation"),
                   {{"status", "proposed"}}, false);
    }));
    tools->addWidget(actionButton("exportWork", Text::tr("Export…"), [this] { m_table->exportShown(); }));

    auto* detail = new QHBoxLayout;
    detail->addWidget(m_reason, 1);
    detail->addWidget(m_openAsset);
    detail->addWidget(m_edit);
    QFrame* detailCard = card();
    qobject_cast<QBoxLayout*>(detailCard->layout())->addLayout(detail);
    detailCard->layout()->addWidget(m_history);
    detailCard->layout()->addWidget(m_job);
    detailCard->setFixedHeight(180);
    QBoxLayout* layout = pageLayout(this);
    layout->addLayout(tools);
    layout->addWidget(m_banner);
    layout->addWidget(m_table, 1);
    layout->addWidget(detailCard);

    connect(m_filter, &QLineEdit::textChanged, this, [this](const QString& words) { m_table->setFilter(words); });
    connect(m_showClosed, &QCheckBox::toggled, this, &WorkPage::refresh);
    connect(m_table, &TableView::currentRowChanged, this, &WorkPage::showCurrent);
    connect(m_table, &TableView::doubleClicked, m_edit, &QPushButton::click);
}

Record WorkPage::current() const {
    const Record* work = findRecord(session().state().recommendations, "id", m_table->currentRecord()["id"]);
    return work != nullptr ? *work : Record();
}

void WorkPage::showCurrent() {
    const Record work = current();
    const QString nothingChosen =
        work.empty() ? Text::tr("Choose a recommendation to see its reason and history.") : QString();
    enableUnless(m_edit, nothingChosen);
    enableUnless(m_openAsset,
                 work.empty() || work.has("asset") ? nothingChosen : Text::tr("This one is not about a single asset."));
    const auto shown = [&](const QString& key) {
        return showValue(recommendationKind().field(key), work[key], session().zone());
    };
    m_reason->setText(work.empty() ? nothingChosen
                                   : fill(Text::tr("%1. %2."), shown("action"),
                                          work.has("reason") ? shown("reason") : Text::tr("Added by a planner")));
    m_job->start(
        [path = session().path(), id = work.text("id")](Progress&) {
            return id.isEmpty() ? Records()
                                : FleetFile(path).records(recommendationHistoryKind(), {{"recommendation", id}});
        },
        [this](const Records& history) {
            Fields columns = recommendationHistoryKind().fields;
            std::erase_if(columns, [](const Field& field) { return field.internal || field.key == "recommendation"; });
            m_history->setTable(Table::ofRecords("history", Text::tr("History"), columns, history), session().zone());
        });
}

void WorkPage::refresh() {
    const FleetState& state = session().state();
    Records work = openWork(state.recommendations);
    // One whose cause has gone stays in view until the planner closes it.
    std::ranges::copy_if(state.recommendations, std::back_inserter(work), [this](const Record& each) {
        return !isOpenWork(each) &&
               (m_showClosed->isChecked() || (each.text("status") != "done" && each.text("status") != "dismissed"));
    });
    m_table->setTable(
        workTable(work, state.asOf, session().zone(),
                  {"id", "asset", "action", "priority", "due_date", "range", "alert", "status", "owner", "cost"}),
        session().zone());
    if (!m_table->currentRow()) {
        m_table->selectRow(0);
    }
    if (state.assessed.empty() || isOutdated(state.assessed, session().journal())) {
        m_banner->say(Text::tr("This list does not reflect the latest data."),
                      {actionButton("assessWork", Text::tr("Assess"), [this] { emit commandWanted("assess"); }, true)});
    } else {
        m_banner->say({});
    }
}

} // namespace remanence
