#include "ui/pages/work_page.h"

#include "core/actions/assess.h"
#include "core/actions/decisions.h"
#include "core/base/language.h"
#include "core/output/exports.h"
#include "core/records/display.h"
#include "core/studies/catalogue.h"
#include "core/work/work_list.h"
#include "core/work/work_table.h"
#include "ui/base/prompts.h"
#include "ui/base/theme.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/findings_view.h"
#include "ui/widgets/table_menu.h"
#include "ui/widgets/table_view.h"
#include "ui/widgets/work_calendar.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDir>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QTabWidget>

namespace remanence {

WorkPage::WorkPage(Session& session)
    : Page(session), m_banner(new Banner("workBanner")), m_summary(plainLabel({}, TextRole::Muted)),
      m_tabs(new QTabWidget), m_filter(filterEdit("workFilter")),
      m_showClosed(new QCheckBox(Text::tr("Also done and dismissed"))), m_table(new TableView("work")),
      m_reason(plainLabel({})), m_history(new TableView("workHistory")), m_job(new BackgroundJob),
      m_calendar(new WorkCalendar), m_dayTitle(plainLabel({}, TextRole::Heading)), m_day(new TableView("workOfDay")),
      m_routine(scrolling(new QWidget)), m_routineJob(new BackgroundJob) {
    setObjectName("workPage");
    m_summary->setObjectName("workSummary");
    m_tabs->setObjectName("workTabs");
    m_tabs->addTab(makeJobsTab(), Text::tr("Jobs"));
    m_tabs->addTab(makeCalendarTab(), Text::tr("Calendar"));
    m_tabs->addTab(m_routine, Text::tr("Routine tests"));

    auto* heading = new QHBoxLayout;
    heading->addWidget(plainLabel(Text::tr("Recommendations"), TextRole::Title));
    heading->addSpacing(12);
    heading->addWidget(m_summary, 1);
    heading->addWidget(actionButton("exportWork", Text::tr("Export work orders…"), [this] { exportOrders(); }));
    heading->addWidget(
        actionButton("importStatus", Text::tr("Import their status…"), [this] { emit commandWanted("importFiles"); }));
    heading->addWidget(actionButton("printWork", Text::tr("Print the list…"), [this] { emit commandWanted("print"); }));

    QBoxLayout* layout = pageLayout(this);
    layout->setSpacing(6);
    layout->addLayout(heading);
    layout->addWidget(m_banner);
    layout->addWidget(m_routineJob);
    layout->addWidget(m_tabs, 1);

    connect(m_tabs, &QTabWidget::currentChanged, this, [this] {
        showCalendar();
        showRoutine();
    });
    connect(m_routineJob, &BackgroundJob::failed, this,
            [this](const QString& sentence) { replaceContent(m_routine, plainLabel(sentence)); });
}

QWidget* WorkPage::makeJobsTab() {
    m_showClosed->setObjectName("showClosed");
    m_reason->setObjectName("workReason");
    m_edit = actionButton("editWork", Text::tr("Edit…"), [this] {
        editRecord(this, session(), recommendationKind(), fill(Text::tr("Recommendation %1"), current().text("id")),
                   current(), true);
    });
    m_openAsset =
        actionButton("openAsset", Text::tr("Open the asset"), [this] { emit assetChosen(current().text("asset")); });
    auto* detail = new QHBoxLayout;
    detail->addWidget(m_reason, 1);
    detail->addWidget(m_openAsset);
    detail->addWidget(m_edit);
    m_history->setFixedHeight(120);

    QBoxLayout* layout = tabLayout();
    layout->addLayout(makeDecisionRow());
    layout->addWidget(m_table, 1);
    layout->addLayout(detail);
    layout->addWidget(fold("showHistory", Text::tr("Its history"), m_history));
    layout->addWidget(m_job);

    connect(m_filter, &QLineEdit::textChanged, this, [this](const QString& words) { m_table->setFilter(words); });
    connect(m_showClosed, &QCheckBox::toggled, this, &WorkPage::refresh);
    connect(m_table, &TableView::currentRowChanged, this, &WorkPage::showCurrent);
    connect(m_table, &TableView::doubleClicked, m_edit, &QPushButton::click);
    return layout->parentWidget();
}

QWidget* WorkPage::makeCalendarTab() {
    QFrame* day = card();
    day->setFixedWidth(400);
    day->layout()->addWidget(m_dayTitle);
    day->layout()->addWidget(m_day);
    day->layout()->addWidget(plainLabel(Text::tr("A job stands on the day it is scheduled for, or else on its due "
                                                 "date. One whose day has passed stands on today."),
                                        TextRole::Muted));
    QBoxLayout* layout = tabLayout();
    layout->setDirection(QBoxLayout::LeftToRight);
    layout->addWidget(m_calendar, 1);
    layout->addWidget(day);
    connect(m_calendar, &QCalendarWidget::selectionChanged, this, &WorkPage::showDay);
    connect(m_day, &TableView::doubleClicked, this, [this] {
        if (const Record* work =
                findRecord(session().state().recommendations, key::id, m_day->currentRecord()[key::id]);
            work != nullptr && !session().chosenDay()) {
            editRecord(this, session(), recommendationKind(), fill(Text::tr("Recommendation %1"), work->text(key::id)),
                       *work, true);
        }
    });
    return layout->parentWidget();
}

QLayout* WorkPage::makeDecisionRow() {
    auto* row = new QHBoxLayout;
    const auto add = [&](const QString& name, const QString& text, const QString& status, const QStringList& asked) {
        row->addWidget(m_decisions.emplace_back(actionButton(
            name, text, [=, this] { decide(QString(text).remove(u'…'), {{"status", status}}, asked); },
            asked.isEmpty())));
    };
    add("acceptWork", Text::tr("Accept"), "accepted", {});
    add("scheduleWork", Text::tr("Schedule…"), "scheduled", {"scheduled_date", "owner", "work_order"});
    add("assignWork", Text::tr("Assign…"), {}, {"owner"});
    add("completeWork", Text::tr("Mark done…"), "done", {"done_on", "remark"});
    add("dismissWork", Text::tr("Dismiss…"), "dismissed", {"remark"});
    row->addWidget(actionButton("addWork", Text::tr("Add your own…"), [this] {
        editRecord(this, session(), recommendationKind(), Text::tr("Add a recommendation"),
                   {{"status", "proposed"}, {"priority", "medium"}}, false);
    }));
    row->addStretch();
    row->addWidget(m_showClosed);
    row->addWidget(m_filter);
    row->addWidget(tableMenuButton(m_table));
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
    const QString nothingChosen = work.empty() ? Text::tr("Choose a job first.") : QString();
    const QString obstacle = session().chosenDay() ? Text::tr("Go back to today to decide.") : nothingChosen;
    enableUnless(m_edit, obstacle);
    std::ranges::for_each(m_decisions, [&obstacle](QPushButton* button) { enableUnless(button, obstacle); });
    enableUnless(m_openAsset,
                 work.empty() || work.has("asset") ? nothingChosen : Text::tr("This one is not about a single asset."));
    const auto shown = [&](const QString& key) {
        return showValue(recommendationKind().field(key), work[key], session().zone());
    };
    QStringList facts{work.text(key::id), work.has(key::reason) ? QString() : Text::tr("Added by a planner"),
                      shortened(work.text(key::remark), 120)};
    for (const Key field : {key::priority, key::cost}) {
        facts << (work.has(field) ? fill(Text::tr("%1: %2"), recommendationKind().field(field).label, shown(field))
                                  : QString());
    }
    const QString range = showDateRange(work.time("due_earliest"), work.time("due_latest"), session().zone());
    facts << (range.isEmpty() ? range : fill(Text::tr("Due %1."), range));
    facts.removeAll(QString());
    m_reason->setText(work.empty() ? nothingChosen : dotted(facts));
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

bool WorkPage::isStale() const {
    return session().state().assessed.empty() || isOutdated(session().state().assessed, session().journal());
}

void WorkPage::showCalendar() {
    if (!m_calendar->isVisible()) {
        return;
    }
    const FleetState& state = session().state();
    const Zone& zone = session().zone();
    const Records work = mostUrgentFirst(openWork(state.recommendations), state.asOf, zone);
    const Table urgencies = workTable(work, state.asOf, zone, {"urgency"});
    std::map<QDate, std::vector<WorkCalendar::Job>> jobs;
    m_byDay.clear();
    for (std::size_t i = 0; i < work.size(); ++i) {
        if (const auto time = work[i].time(work[i].has(key::scheduledDate) ? key::scheduledDate : key::dueDate)) {
            const QDate day = zone.wallClock(std::max(*time, state.asOf)).date();
            m_byDay[day].push_back(work[i]);
            jobs[day].push_back({work[i].has(key::asset)
                                     ? state.names.titleOf(work[i].text(key::asset))
                                     : showValue(recommendationKind().field(key::action), work[i][key::action], zone),
                                 markOf(urgencies.columns.front(), urgencies.cell(i, 0))});
        }
    }
    m_calendar->setJobs(std::move(jobs));
    showDay();
}

void WorkPage::showDay() {
    const Zone& zone = session().zone();
    Records work = m_byDay[m_calendar->selectedDate()];
    for (Record& job : work) {
        const QString action = showValue(recommendationKind().field(key::action), job[key::action], zone);
        job.set(key::action, job.has(key::asset) ? fill(Text::tr("%1: %2"),
                                                        session().state().names.titleOf(job.text(key::asset)), action)
                                                 : action);
    }
    Table table = workTable(work, session().state().asOf, zone, {"urgency", key::action, key::id});
    table.columns[1].isProse = table.columns[2].isAdvanced = true;
    table.whenEmpty = Text::tr("No job on this day.");
    m_dayTitle->setText(showDate(zone.fromWallClock(m_calendar->selectedDate()), zone));
    m_day->setTable(table, zone);
}

void WorkPage::showRoutine() {
    if (!m_routine->isVisible() || m_routineFindings) {
        return;
    }
    replaceContent(m_routine, new QWidget);
    m_routineJob->start(
        [path = session().path(), asOf = session().asOf()](Progress& progress) {
            const FleetFile fleet(path);
            return runStudy("routine", prepareStudy(fleet, {}, asOf, {}, progress));
        },
        [this](const Findings& findings) {
            auto* view = new FindingsView(m_routineFindings.emplace(findings));
            connect(view, &FindingsView::assetChosen, this, &Page::assetChosen);
            replaceContent(m_routine, view);
        });
}

void WorkPage::exportOrders() {
    Table orders;
    runModal(this, Text::tr("Reading the fleet…"),
             [&](Progress&) { orders = workOrders(FleetFile(session().path())); });
    if (orders.rowCount == 0) {
        throw Refusal(Text::tr("Only accepted and scheduled jobs become work orders, and there is none. Choose the "
                               "jobs, and accept them."));
    }
    const QString path =
        prompts::exportTable(this, orders.title, [orders, zone = session().zone()](const QString& target, Progress&) {
            saveTable(RowStream::of(orders), target, zone, Audience::People);
        });
    if (!path.isEmpty()) {
        emit session().announced(fill(Text::tr("Saved %1."), QDir::toNativeSeparators(path)));
    }
}

ReportMaker WorkPage::reportMaker() const {
    if (m_routine->isVisible()) {
        return [](const FleetFile& fleet, Instant asOf, Progress& progress) {
            return studyReport(fleet.settings(), {{Text::tr("The whole fleet"),
                                                   runStudy("routine", prepareStudy(fleet, {}, asOf, {}, progress))}});
        };
    }
    // As it is filtered and sorted in the window.
    const Table shown = m_table->shownTable().withColumns({key::id});
    const QStringList caveats{isStale() ? Text::tr("This list does not reflect the latest data.") : QString(),
                              shown.rowCount < m_table->contents().table().rowCount
                                  ? Text::tr("It is filtered, and leaves some jobs out.")
                                  : QString()};
    const FleetState& all = session().state();
    return [shown,
            state = FleetState{.settings = all.settings,
                               .asOf = all.asOf,
                               .recommendations = all.recommendations,
                               .names = all.names},
            caveat = caveats.join(' ').trimmed()](const FleetFile&, Instant, Progress&) {
        Records work;
        for (const Record& row : shown.records()) {
            work.push_back(*findRecord(state.recommendations, key::id, row[key::id]));
        }
        return workList(state, work, caveat);
    };
}

void WorkPage::refresh() {
    const FleetState& state = session().state();
    Records work = openWork(state.recommendations);
    // One whose cause has gone stays in view until the planner closes it.
    std::ranges::copy_if(state.recommendations, std::back_inserter(work), [this](const Record& each) {
        return !isOpenWork(each) &&
               (m_showClosed->isChecked() || (each.text("status") != "done" && each.text("status") != "dismissed"));
    });
    Table table = workTable(mostUrgentFirst(work, state.asOf, session().zone()), state.asOf, session().zone(),
                            {"urgency", key::asset, key::action, key::reason, key::dueDate, key::scheduledDate,
                             key::status, "owner", "work_order", key::id, key::priority, key::cost, key::remark});
    for (Field& column : table.columns) {
        const bool isUnused =
            std::ranges::none_of(work, [&column](const Record& each) { return each.has(column.key); });
        column.isAdvanced = QStringList{key::id, key::priority, key::cost, key::remark}.contains(column.key) ||
                            (isUnused && QStringList{key::scheduledDate, "owner", "work_order"}.contains(column.key));
    }
    m_table->setTable(table.named(state.names), session().zone());
    m_summary->setText(summaryOfWork(work, state.asOf, session().zone()));
    m_routineFindings.reset();
    showCalendar();
    showRoutine();
    if (!m_table->currentRow()) {
        m_table->selectRow(0);
    }
    if (isStale()) {
        m_banner->say(Text::tr("This list does not reflect the latest data."),
                      {actionButton("assessWork", Text::tr("Assess"), [this] { emit commandWanted("assess"); }, true)});
    } else {
        m_banner->say({});
    }
}

} // namespace remanence
