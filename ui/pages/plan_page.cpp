#include "ui/pages/plan_page.h"

#include "core/actions/decisions.h"
#include "core/actions/edits.h"
#include "core/base/language.h"
#include "core/records/display.h"
#include "core/studies/plan_findings.h"
#include "core/work/action_terms.h"
#include "ui/base/prompts.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/dialogs/record_list.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/findings_view.h"
#include "ui/widgets/plan_board.h"
#include "ui/widgets/table_view.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QTabWidget>
#include <QTimer>

namespace remanence {

PlanPage::PlanPage(Session& session)
    : Page(session), m_choice(comboBox("planChoice", Text::tr("Plan"), {})), m_limits(plainLabel({}, TextRole::Muted)),
      m_banner(new Banner("planBanner")), m_job(new BackgroundJob), m_figures(new QVBoxLayout(new QWidget)),
      m_board(new PlanBoard), m_current(plainLabel({})), m_risk(scrolling(new QWidget)),
      m_outlook(scrolling(new QWidget)), m_outlookJob(new BackgroundJob), m_details(scrolling(new QWidget)),
      m_candidates(scrolling(new QWidget)), m_costs(new TableView("costs")) {
    setObjectName("planPage");
    m_approve = actionButton("approvePlan", Text::tr("Approve…"), [this] { approve(); });
    m_removePlan = actionButton("removePlan", Text::tr("Remove"), [this] {
        removeStored(this->session(), frozenPlanKind(), Record(*findRecord(m_terms.approved, "plan", approvedName())));
    });
    m_removePlan->hide();
    auto* heading = new QHBoxLayout;
    heading->addWidget(plainLabel(Text::tr("Plan"), TextRole::Title));
    heading->addSpacing(12);
    heading->addWidget(m_choice);
    heading->addWidget(m_limits, 1);
    heading->addWidget(actionButton("planLimits", Text::tr("Budget and limits…"), [this] { editLimits(); }, true));
    heading->addWidget(m_approve);
    heading->addWidget(m_removePlan);
    m_save = actionButton("savePlanPdf", Text::tr("Save the budget paper…"), [this] { emit commandWanted("savePdf"); });
    heading->addWidget(m_save);
    auto* tabs = new QTabWidget;
    tabs->setObjectName("planTabs");
    tabs->addTab(m_outlook, Text::tr("20-year outlook"));
    tabs->addTab(makeTimelineTab(), Text::tr("Time line"));
    tabs->addTab(m_risk, Text::tr("Risk and budget"));
    connect(tabs, &QTabWidget::currentChanged, this, &PlanPage::workOutOutlook);
    tabs->addTab(m_details, Text::tr("Work"));
    tabs->addTab(makeCostsTab(), Text::tr("Costs"));
    tabs->addTab(m_candidates, Text::tr("Imported candidates"));

    QBoxLayout* layout = pageLayout(this);
    layout->setSpacing(8);
    layout->addLayout(heading);
    layout->addWidget(m_banner);
    m_figures->setContentsMargins({});
    layout->addWidget(m_figures->parentWidget());
    layout->addWidget(tabs, 1);
    layout->addWidget(m_job);
    layout->addWidget(m_outlookJob);
    connect(m_outlookJob, &BackgroundJob::failed, this,
            [this](const QString& sentence) { replaceContent(m_outlook, plainLabel(sentence)); });
    connect(m_choice, &QComboBox::activated, this, &PlanPage::refresh);
    connect(m_job, &BackgroundJob::failed, this, &PlanPage::clearPlan);
}

QWidget* PlanPage::makeTimelineTab() {
    m_moves = {actionButton("moveEarlier", Text::tr("Earlier"), [this] { m_board->moveCurrent(-1); }),
               actionButton("moveLater", Text::tr("Later"), [this] { m_board->moveCurrent(1); }),
               actionButton("unpin", Text::tr("Unpin"), [this] { pin(pinKind().keyOf(m_board->current())); })};
    auto* row = new QHBoxLayout;
    row->addWidget(m_current, 1);
    std::ranges::for_each(m_moves, [row](QPushButton* button) { row->addWidget(button); });
    m_current->setMinimumHeight(2 * fontMetrics().lineSpacing());
    connect(m_board, &PlanBoard::currentChanged, this, &PlanPage::followBoard);
    connect(m_board, &PlanBoard::moved, this,
            [this](const Record& moved) { prompts::guarded(this, [&] { pin(moved); }); });
    QBoxLayout* layout = tabLayout();
    layout->addWidget(m_board, 1);
    layout->addLayout(row);
    followBoard();
    return layout->parentWidget();
}

QWidget* PlanPage::makeCostsTab() {
    QPushButton* edit = actionButton("editCost", Text::tr("Edit…"), [this] { editCost(); });
    enableWithRow(edit, m_costs);
    connect(m_costs, &TableView::doubleClicked, edit, &QPushButton::click);
    auto* row = new QHBoxLayout;
    row->addWidget(
        plainLabel(Text::tr("The effect is the share of risk that the work removes, counting only the cause that it "
                            "addresses. A cost entered on a recommendation or a nameplate overrides this table."),
                   TextRole::Muted),
        1);
    row->addWidget(actionButton("addCost", Text::tr("Add…"), [this] {
        editRecord(this, session(), actionCostKind(), actionCostKind().label, {}, false);
    }));
    row->addWidget(edit);
    QBoxLayout* layout = tabLayout();
    layout->addLayout(row);
    layout->addWidget(m_costs);
    return layout->parentWidget();
}

QString PlanPage::approvedName() const {
    return m_choice->currentData().toString();
}

void PlanPage::editLimits() {
    Fields fields = settingFields();
    std::erase_if(fields, [](const Field& field) {
        return !field.key.startsWith("plan_") &&
               !QStringList{"value_of_lost_load", "failure_cost_factor"}.contains(field.key);
    });
    std::ranges::stable_partition(fields, [](const Field& field) { return field.key.startsWith("plan_"); });
    editSettings(this, session(), Text::tr("Budget and limits"), fields);
}

void PlanPage::editCost() {
    const Kind& kind = actionCostKind();
    const Record key = kind.keyOf(m_costs->currentRecord());
    const auto own =
        std::ranges::find(m_terms.enteredCosts, key, [&kind](const Record& row) { return kind.keyOf(row); });
    const bool isEntered = own != m_terms.enteredCosts.end();
    editRecord(this, session(), kind, kind.label, isEntered ? *own : key, isEntered);
}

void PlanPage::pin(const Record& pin) {
    if (!approvedName().isEmpty()) {
        throw Refusal(Text::tr("An approved plan cannot be changed."));
    }
    session().change(Text::tr("Saving…"), [&](FleetFile& fleet, Progress&) { pinWork(fleet, pin, Stamp::current()); });
}

void PlanPage::approve() {
    if (!m_contents || m_job->isRunning()) {
        throw Refusal(Text::tr("The plan is not ready yet."));
    }
    openForm(this, session(), Text::tr("Approve the plan under a name"),
             {frozenPlanKind().field("plan").labelled(Text::tr("Name"))}, {},
             [this, plan = m_contents->plan](const Record& named) {
                 session().change(Text::tr("Saving…"), [&](FleetFile& fleet, Progress&) {
                     freezePlan(fleet, named.text("plan"), plan, Stamp::current());
                 });
                 m_choice->addItem(named.text("plan"), named.text("plan"));
                 m_choice->setCurrentIndex(m_choice->count() - 1);
                 refresh();
             });
}

ReportMaker PlanPage::reportMaker() const {
    if (!m_contents || m_job->isRunning()) {
        throw Refusal(Text::tr("The plan is not ready yet."));
    }
    if (m_outlook->isVisible()) {
        if (!m_outlookFindings) {
            throw Refusal(Text::tr("The plan is not ready yet."));
        }
        return [findings = *m_outlookFindings](const FleetFile& fleet, Instant, Progress&) {
            return budgetPaper(fleet.settings(), findings);
        };
    }
    return [findings = m_contents->findings](const FleetFile& fleet, Instant, Progress& progress) {
        return planReport(fleet, findings, progress);
    };
}

void PlanPage::refresh() {
    m_job->start(
        [path = session().path()](Progress&) {
            const FleetFile fleet(path);
            return Terms{ActionTable(fleet).rows(), fleet.records(actionCostKind()), fleet.records(candidateKind()),
                         fleet.records(frozenPlanKind())};
        },
        [this](const Terms& terms) {
            showTerms(terms);
            workOutPlan();
        });
}

void PlanPage::showTerms(const Terms& terms) {
    const QString chosen = approvedName();
    m_choice->clear();
    m_choice->addItem(Text::tr("Draft"), QString());
    for (const Record& plan : terms.approved) {
        m_choice->addItem(plan.text("plan"), plan.text("plan"));
    }
    m_choice->setCurrentIndex(std::max(0, m_choice->findData(chosen)));
    m_approve->setVisible(approvedName().isEmpty());
    m_removePlan->setVisible(!approvedName().isEmpty());
    enableUnless(m_approve, Text::tr("The plan is not ready yet."));
    m_terms = terms;
    m_costs->setTable(costTable(terms.costs), session().zone());
    QWidget* candidates = recordList(session(), candidateKind(), terms.candidates, {});
    qobject_cast<QBoxLayout*>(candidates->layout())->addStretch();
    replaceContent(m_candidates, candidates);
}

void PlanPage::workOutPlan() {
    const QString riskIsOf = session().dataVersion();
    const auto kept = m_contents && m_contents->riskIsOf == riskIsOf ? m_contents->risk : nullptr;
    // A plan of other data, or of another fleet, must not stand while the new one takes its seconds.
    if (!m_contents || m_contents->riskIsOf != riskIsOf) {
        clearPlan(Text::tr("Assessing the fleet, and working out the plan…"));
    }
    m_job->start(
        [path = session().path(), asOf = session().asOf(), name = approvedName(), riskIsOf, kept,
         assessed = session().assessedRisk()](Progress& progress) {
            const FleetFile fleet(path);
            Contents contents{.risk = kept, .riskIsOf = riskIsOf};
            const auto risk = [&](Progress& assessing) {
                if (!kept) {
                    contents.risk = std::make_shared<const FleetRisk>(
                        assessed ? withHazards(*assessed, assessing) : assessRisk(fleet, asOf, {}, assessing));
                }
                return contents.risk;
            };
            contents.plan = name.isEmpty() ? makePlan(fleet, asOf, {}, risk, progress) : frozenPlan(fleet, name);
            contents.findings = planFindings(contents.plan, fleet.settings());
            contents.findings.names = fleet.assetNames();
            return contents;
        },
        [this](const Contents& contents) { showContents(contents); });
}

void PlanPage::clearPlan(const QString& reason) {
    m_contents.reset();
    m_limits->clear();
    clearLayout(m_figures);
    m_board->setPlan({}, {});
    replaceContent(m_risk, new QWidget);
    replaceContent(m_outlook, new QWidget);
    m_outlookFindings.reset();
    replaceContent(m_details, new QWidget);
    m_banner->say(reason);
}

void PlanPage::showContents(const Contents& contents) {
    const Findings& findings = m_contents.emplace(contents).findings;
    const QString name = contents.plan.summary.text("plan");
    const bool exists = contents.plan.summary.has("gap");
    enableUnless(m_approve, exists ? QString() : findings.notes.front().text);
    const auto budget = contents.plan.years.front().number("budget");
    m_limits->setText(
        budget ? fill(Text::tr("%1 a year"), showQuantity(*budget, session().state().settings.text("currency"), 0))
               : Text::tr("No budget is set"));
    m_banner->say(!exists || !name.isEmpty() ? findings.notes.front().text : QString());
    clearLayout(m_figures);
    m_figures->addWidget(figureCards(findings));
    m_board->setPlan(contents.plan, findings.names);
    // In a turn of their own, so that the window stays alive.
    QTimer::singleShot(1, this, [this] {
        if (m_contents) {
            replaceContent(m_risk,
                           new FindingsView(m_contents->findings.only({"risk", "failures", "budgets", "years"})));
            auto* details = new FindingsView(m_contents->findings.only({"work", "pinned", "left_out"}));
            connect(details, &FindingsView::assetChosen, this, &Page::assetChosen);
            replaceContent(m_details, details);
        }
    });
    m_outlookFindings.reset();
    workOutOutlook();
}

void PlanPage::workOutOutlook() {
    m_save->setText(m_outlook->isVisible() ? Text::tr("Save the budget paper…") : Text::tr("Save its report…"));
    // It has figures of its own.
    m_figures->parentWidget()->setVisible(!m_outlook->isVisible());
    if (!m_outlook->isVisible() || !m_contents || m_outlookFindings) {
        return;
    }
    replaceContent(m_outlook, plainLabel(Text::tr("Working out the next 20 years…"), TextRole::Muted));
    m_outlookJob->start(
        [path = session().path(), asOf = session().asOf(), kept = m_contents->risk](Progress& progress) {
            const FleetFile fleet(path);
            const auto risk = [&](Progress& assessing) {
                return kept ? kept : std::make_shared<const FleetRisk>(assessRisk(fleet, asOf, {}, assessing));
            };
            Findings outlook =
                outlookFindings(makeOutlook(fleet, asOf, {{"spread", 1.0}}, risk, progress), fleet.settings());
            outlook.names = fleet.assetNames();
            return outlook;
        },
        [this](const Findings& findings) {
            auto* view = new FindingsView(m_outlookFindings.emplace(findings));
            connect(view, &FindingsView::assetChosen, this, &Page::assetChosen);
            // To make it and to lay it out take too long for one turn.
            QTimer::singleShot(1, this, [this, view] {
                if (m_outlookFindings) {
                    replaceContent(m_outlook, view);
                } else {
                    delete view;
                }
            });
        });
}

void PlanPage::followBoard() {
    const Record& work = m_board->current();
    const QString obstacle =
        !approvedName().isEmpty() ? Text::tr("An approved plan cannot be changed.")
        : work.empty() ? Text::tr("Drag work to another year to pin it there. The rest is then planned around it.")
                       : QString();
    std::ranges::for_each(m_moves, [&obstacle](QPushButton* button) { enableUnless(button, obstacle); });
    if (obstacle.isEmpty() && work.text("pinned") != "planner") {
        enableUnless(m_moves.back(), Text::tr("You have not pinned this."));
    }
    const auto shown = [&](const char* key) {
        return showValue(frozenWorkKind().field(key), work[key], session().zone());
    };
    QStringList parts{fill(Text::tr("%1: %2"), session().state().names.titleOf(work.text(key::asset)), shown("action")),
                      shown("reason"), shown("left_out")};
    for (const char* key : {"due_date", "benefit", "pinned"}) {
        parts << (work.has(key) ? fill(Text::tr("%1: %2"), frozenWorkKind().field(key).label, lowerFirst(shown(key)))
                                : QString());
    }
    parts.removeAll(QString());
    m_current->setText(work.empty() ? obstacle : dotted(parts));
}

} // namespace remanence
