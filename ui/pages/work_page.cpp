#include "ui/pages/work_page.h"

#include "core/actions/assess.h"
#include "core/actions/decisions.h"
#include "core/records/display.h"
#include "core/work/work_list.h"
#include "core/work/work_table.h"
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
    m_edit = actionButton("editWork", Text::tr("Edit…"), [this] {
        editRecord(this, this->session(), recommendationKind(),
                   fill(Text::tr("Recommendation %1"), current().text("id")), current(), true);
    });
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
    layout->addLayout(makeDecisionRow());
    layout->addWidget(m_table, 1);
    layout->addWidget(detailCard);

    connect(m_filter, &QLineEdit::textChanged, this, [this](const QString& words) { m_table->setFilter(words); });
    connect(m_showClosed, &QCheckBox::toggled, this, &WorkPage::refresh);
    connect(m_table, &TableView::currentRowChanged, this, &WorkPage::showCurrent);
    connect(m_table, &TableView::doubleClicked, m_edit, &QPushButton::click);
}

QLayout* WorkPage::makeDecisionRow() {
    auto* row = new QHBoxLayout;
    const auto add = [&](const QString& name, const QString& text, const QString& status, const QStringList& asked) {
        row->addWidget(m_decisions.emplace_back(actionButton(
            name, text, [=, this] { decide(QString(text).remove(u'…'), {{"status", status}}, asked); },
            asked.isEmpty())));
    };
    add("acceptWork", Text::tr("Accept"), "accepted", {});
    add("scheduleWork", Text::tr("Schedule…"), "scheduled", {"due_date", "work_order"});
    add("assignWork", Text::tr("Assign…"), {}, {"owner"});
    add("completeWork", Text::tr("Mark done…"), "done", {"done_on", "remark"});
    add("dismissWork", Text::tr("Dismiss…"), "dismissed", {"remark"});
    row->addStretch();
    row->addWidget(actionButton("exportWork", Text::tr("Export for work orders…"),
                                [this] { emit commandWanted("export_recommendations"); }));
    row->addWidget(
        actionButton("importStatus", Text::tr("Import their status…"), [this] { emit commandWanted("importFiles"); }));
    return row;
}

void WorkPage::decide(const QString& title, const Record& fixed, const QStringList& asked) {
    Records chosen;
    for (const Record& row : m_table->chosenRecords()) {
        chosen.push_back(*findRecord(session().state().recommendations, "id", row["id"]));
    }
    const auto save = [this, chosen, fixed](const Record& entered) {
        session().change(Text::tr("Saving…"), [&](FleetFile& fleet, Progress&) {
            decideWork(fleet, chosen, entered.overlaidWith(fixed), Stamp::current());
        });
        emit session().announced(
            Text::tr("%n recommendation(s) changed. Edit > Undo takes that back.", nullptr, asCount(chosen.size())));
    };
    Fields fields;
    std::ranges::transform(asked, std::back_inserter(fields),
                           [](const QString& key) { return recommendationKind().field(key); });
    if (fields.empty()) {
        save({});
        return;
    }
    openForm(this, session(), title, fields,
             {{"done_on", asked.contains("done_on") ? Value(session().zone().startOfDay(now())) : Value()}}, save);
}

Record WorkPage::current() const {
    const Record* work = findRecord(session().state().recommendations, "id", m_table->currentRecord()["id"]);
    return work != nullptr ? *work : Record();
}

void WorkPage::showCurrent() {
    const Record work = current();
    const QString nothingChosen =
        work.empty() ? Text::tr("Choose a recommendation to see its reason and history.") : QString();
    const QString obstacle = session().chosenDay() ? Text::tr("Go back to today to decide.") : nothingChosen;
    enableUnless(m_edit, obstacle);
    std::ranges::for_each(m_decisions, [&obstacle](QPushButton* button) { enableUnless(button, obstacle); });
    enableUnless(m_openAsset,
                 work.empty() || work.has("asset") ? nothingChosen : Text::tr("This one is not about a single asset."));
    const auto shown = [&](const QString& key) {
        return showValue(recommendationKind().field(key), work[key], session().zone());
    };
    const QString range = showDateRange(work.time("due_earliest"), work.time("due_latest"), session().zone());
    m_reason->setText(work.empty() ? nothingChosen
                                   : fill(Text::tr("%1. %2."), shown("action"),
                                          work.has("reason") ? shown("reason") : Text::tr("Added by a planner")) +
                                         (range.isEmpty() ? range : ' ' + fill(Text::tr("Due %1."), range)));
    m_job->start(
        [path = session().path(), id = work.text("id")](Progress&) {
            return id.isEmpty() ? Records()
                                : FleetFile(path).records(recommendationHistoryKind(), {{"recommendation", id}});
        },
        [this](Records history) {
            std::erase_if(history, [this](const Record& entry) { return entry.time("time") > session().asOf(); });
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
                  {"id", "asset", "action", "priority", "due_date", "alert", "status", "owner", "work_order", "cost"}),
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
