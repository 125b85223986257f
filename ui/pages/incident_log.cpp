#include "ui/pages/incident_log.h"

#include "core/incidents/incidents.h"
#include "core/records/display.h"
#include "core/studies/catalogue.h"
#include "ui/charts/bars.h"
#include "ui/dialogs/form_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/findings_view.h"
#include "ui/widgets/table_menu.h"
#include "ui/widgets/table_view.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QTabWidget>

namespace remanence {

IncidentLog::IncidentLog(Session& session)
    : Page(session),
      m_period(comboBox(
          "period", Text::tr("Period"),
          {{{}, Text::tr("All years")}, {"5", Text::tr("The last five years")}, {"1", Text::tr("The last year")}})),
      m_banner(new Banner("incidentBanner")), m_job(new BackgroundJob), m_figures(new QVBoxLayout),
      m_filter(filterEdit("incidentFilter")), m_log(new TableView("incidents")),
      m_by(comboBox("breakdown", Text::tr("Breakdown"),
                    {{"subsystem", Text::tr("By subsystem")},
                     {"cause", Text::tr("By cause")},
                     {"year", Text::tr("By year")},
                     {"region", Text::tr("By region")},
                     {"site", Text::tr("By site")},
                     {"rating", Text::tr("By rating")}})),
      m_measure(comboBox("measure", Text::tr("Measure"),
                         {{"incidents", Text::tr("Incidents")},
                          {"hours", Text::tr("Hours out")},
                          {"energy_mwh", Text::tr("MWh not supplied")}})),
      m_bars(new BarsView({}, true)), m_byUnit(scrolling(new QWidget)), m_monitoring(scrolling(new QWidget)) {
    auto* heading = new QHBoxLayout;
    heading->addWidget(plainLabel(Text::tr("Incidents"), TextRole::Title));
    heading->addSpacing(12);
    heading->addWidget(m_period);
    heading->addStretch();
    heading->addWidget(actionButton("addIncident", Text::tr("Add an incident…"), [this] { add(); }));
    heading->addWidget(
        actionButton("importIncidents", Text::tr("Import…"), [this] { emit commandWanted("importFiles"); }));
    auto* tabs = new QTabWidget;
    tabs->setObjectName("incidentTabs");
    tabs->addTab(makeLogTab(), Text::tr("Log"));
    tabs->addTab(m_byUnit, Text::tr("By unit"));
    tabs->addTab(m_monitoring, Text::tr("Value of monitoring"));

    QBoxLayout* layout = pageLayout(this);
    layout->setSpacing(8);
    layout->addLayout(heading);
    layout->addWidget(m_banner);
    layout->addWidget(m_job);
    layout->addLayout(m_figures);
    layout->addWidget(tabs, 1);
    connect(m_period, &QComboBox::currentIndexChanged, this, &IncidentLog::refresh);
    connect(m_job, &BackgroundJob::failed, this, [this](const QString& sentence) { m_banner->say(sentence); });
}

QWidget* IncidentLog::makeLogTab() {
    const std::array buttons{
        actionButton("editIncident", Text::tr("Edit…"),
                     [this] {
                         withStored([this](const Record& stored) {
                             editRecord(this, session(), incidentKind(), Text::tr("Incident"), stored, true);
                         });
                     }),
        actionButton(
            "removeIncident", Text::tr("Remove"),
            [this] { withStored([this](const Record& stored) { removeStored(session(), incidentKind(), stored); }); }),
        actionButton(
            "reviewIncident", Text::tr("Review"), [this] { emit incidentChosen(m_log->currentRecord().text("id")); },
            true)};
    auto* tools = new QHBoxLayout;
    tools->addWidget(m_filter);
    tools->addWidget(tableMenuButton(m_log));
    tools->addStretch();
    for (QPushButton* button : buttons) {
        tools->addWidget(button);
        enableWithRow(button, m_log);
    }
    connect(m_log, &TableView::doubleClicked, buttons.back(), &QPushButton::click);
    connect(m_filter, &QLineEdit::textChanged, this, &IncidentLog::applyFilter);

    auto* tab = new QWidget;
    auto* grid = new QGridLayout(tab);
    grid->setContentsMargins(0, 10, 0, 0);
    grid->addLayout(tools, 0, 0);
    grid->addWidget(m_log, 1, 0);
    grid->addWidget(makeBreakdown(), 0, 1, 2, 1);
    return tab;
}

QWidget* IncidentLog::makeBreakdown() {
    auto* choices = new QHBoxLayout;
    for (QComboBox* box : {m_by, m_measure}) {
        box->setMinimumContentsLength(8);
        choices->addWidget(box);
        connect(box, &QComboBox::currentIndexChanged, this, &IncidentLog::showBreakdown);
    }
    m_bars->setObjectName("breakdownBars");
    connect(m_bars, &BarsView::choiceChanged, this, &IncidentLog::applyFilter);
    QScrollArea* area = scrolling(m_bars);
    area->setFocusPolicy(Qt::NoFocus);
    area->setBackgroundRole(QPalette::Base);
    QFrame* frame = card();
    frame->setFixedWidth(330);
    qobject_cast<QBoxLayout*>(frame->layout())->addLayout(choices);
    frame->layout()->addWidget(area);
    frame->layout()->addWidget(plainLabel(Text::tr("Choose a bar to filter the log."), TextRole::Muted));
    return frame;
}

void IncidentLog::add() {
    QString id;
    for (std::size_t number = session().state().incidents.size() + 1;
         id.isEmpty() || findRecord(session().state().incidents, "id", id) != nullptr; ++number) {
        id = "I-" + QString::number(number).rightJustified(3, '0');
    }
    editRecord(this, session(), incidentKind(), Text::tr("Add an incident"), {{"id", id}}, false);
}

void IncidentLog::withStored(const std::function<void(const Record&)>& act) {
    Record stored;
    runModal(this, Text::tr("Reading the fleet…"), [&, id = m_log->currentRecord().text("id")](Progress&) {
        stored = requireIncident(FleetFile(session().path()), id);
    });
    act(stored);
}

ReportMaker IncidentLog::reportMaker() const {
    return !m_findings ? Page::reportMaker() : [findings = *m_findings](const FleetFile& fleet, Instant, Progress&) {
        return studyReport(fleet.settings(), {{Text::tr("The whole fleet"), findings}});
    };
}

void IncidentLog::refresh() {
    const Instant asOf = session().asOf();
    const double years = m_period->currentData().toDouble();
    m_job->start(
        [path = session().path(), asOf,
         settings = Record{{"from", years > 0 ? Value(after(asOf, -Years(years))) : Value()}}](Progress& progress) {
            const FleetFile fleet(path);
            return runStudy("indices", prepareStudy(fleet, {}, asOf, settings, progress));
        },
        [this](const Findings& findings) { showIndices(findings); });
}

void IncidentLog::showIndices(const Findings& findings) {
    m_findings = findings;
    const bool isEmpty = findings.hasNote("no_incidents");
    const QString prefix = std::ranges::count(findings.tables, "customers", &Table::key) > 0 ? "customer_" : "";
    if (const auto warning = std::ranges::find_if(findings.notes, &Note::isWarning); warning != findings.notes.end()) {
        m_banner->say(warning->text, {actionButton("enterCustomers", Text::tr("Enter them…"), [this] {
                          editSettings(this, session(), Text::tr("Fleet settings"),
                                       {fieldOf(settingFields(), "customers_served").ungrouped()});
                      })});
    } else {
        m_banner->say(isEmpty ? Text::tr("No incident has been logged. Add one, or import your log.") : QString());
    }
    clearLayout(m_figures);
    // What a monitor would have avoided is told by the subsystem.
    const Records bySubsystem = findings.table("by_subsystem").records();
    const bool hasSubsystems =
        std::ranges::any_of(bySubsystem, [](const Record& row) { return row.has(key::subsystem); });
    if (!isEmpty) {
        m_figures->addWidget(figureCards(findings.only({prefix + "saifi", prefix + "saidi_h", prefix + "caidi_h",
                                                        prefix + "asai", hasSubsystems ? "avoidable_share" : ""})));
    }
    if (!isEmpty && !hasSubsystems && m_by->currentData() == "subsystem") {
        m_by->setCurrentIndex(m_by->findData("cause"));
    }
    Table log = findings.table("log").withColumns(
        {"id", "asset", "start", "duration_h", "subsystem", "cause", "energy_not_supplied_mwh"});
    log.columns.back() = log.columns.back().labelled(Text::tr("Not supplied")).with(&Field::isAdvanced);
    log.columns[0].isAdvanced = log.columns[4].isAdvanced = true;
    log.columns[3].decimals = 1;
    log.columns[5].isProse = true;
    m_log->setTable(log.named(findings.names), findings.zone);
    const auto show = [&](QScrollArea* area, const QStringList& keys) {
        Findings part = findings.only(keys);
        std::erase_if(part.notes, std::mem_fn(&Note::isWarning));
        auto* view = new FindingsView(part);
        connect(view, &FindingsView::assetChosen, this, &Page::assetChosen);
        replaceContent(area, view);
    };
    show(m_byUnit, QStringList{"saidi_h_by_unit", "saifi_by_unit", "assets"} +
                       (prefix.isEmpty() ? QStringList() : QStringList{"saifi", "saidi_h", "caidi_h", "asai"}));
    show(m_monitoring, {"monitored_share", "detectable_share", "avoidable_share", "monitor_first"});
    showBreakdown();
}

void IncidentLog::showBreakdown() {
    if (m_findings) {
        m_bars->setBars(barsOf(m_findings->table("by_" + m_by->currentData().toString()),
                               m_measure->currentData().toString(), m_findings->zone));
    }
}

void IncidentLog::applyFilter() {
    const auto bar = m_bars->chosen();
    const QString by = m_by->currentData().toString();
    QSet<QString> ids;
    for (const Record& row : bar ? m_findings->table("log").records() : Records()) {
        if (row.text(by).compare(m_findings->table("by_" + by).record(*bar).text(by), Qt::CaseInsensitive) == 0) {
            ids << row.text("id");
        }
    }
    m_log->setFilter(m_filter->text(), [bar, ids](const Record& row) { return !bar || ids.contains(row.text("id")); });
}

} // namespace remanence
